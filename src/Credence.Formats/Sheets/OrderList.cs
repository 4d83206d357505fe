namespace Credence.Formats.Sheets;

/// <summary>A stop, with the row that it came from and the id that the row gave it, which may repeat.</summary>
internal sealed record Order(RowReader Source, Stop Stop, string GivenId, DateOnly? Date);

/// <summary>Reads a table of orders.</summary>
internal sealed class OrderList
{
    private readonly PlaceReader places;
    private readonly WindowReader windows;
    private readonly Estimate usualService;
    private readonly OrderedDictionary<string, Column> details = [];

    public OrderList(Table table, bool hasMatrix, Estimate usualService)
    {
        (Table, this.usualService) = (table, usualService);
        ProblemValidation.RequireCount(table.Rows.Length, 0, Limits.Stops, table.Sheet.Place);
        places = new PlaceReader(table, hasMatrix);
        windows = new WindowReader(table, places.IsOnPlane);

        // A column of units or marks still tells the driver something.
        foreach (Column column in table.Columns.Where(
            column => column is { Key: null or "unit" } or { Meaning.Field.Content: Content.YesOrNo }))
        {
            string name = column.Header == "" ? $"Column {column.Name}" : column.Header;
            details[details.ContainsKey(name) ? $"{name} ({Sheet.Letters(column.Index)})" : name] = column;
        }

        RowIds ids = new(table);
        Orders = [.. RowReader.AllOf(table).Select(reader => Read(reader, ids))];
        ids.Report();
        windows.Report();
    }

    public Table Table { get; }

    public Order[] Orders { get; }

    public bool IsOnPlane => places.IsOnPlane;

    /// <summary>Says how the addresses fared, once it is known which rows are depots.</summary>
    /// <returns>The orders, without any that are skipped for want of a place.</returns>
    public Order[] Located(Order[] orders) =>
        places.Addresses?.Report(orders.Select(order => order.Source.Row).ToHashSet()) is { Count: > 0 } skipped
            ? Array.FindAll(orders, order => !skipped.Contains(order.Source.Row))
            : orders;

    private OrderedDictionary<string, string> DetailsOf(Row row)
    {
        OrderedDictionary<string, string> texts = new(
            from detail in details
            let cell = row[detail.Value.Index]
            where !cell.IsBlank
            select KeyValuePair.Create(detail.Key, cell.Text));
        if (places.Addresses?[row] is { Place: not null } found)
        {
            texts[AddressReader.GradeColumn] =
                $"matched {found.Grade}{(found.Warning is null ? "" : $": {found.Label}")}";
        }

        return texts;
    }

    private Order Read(RowReader reader, RowIds ids)
    {
        (string given, string unique) = ids.Of(reader);
        Place place = places.Read(reader);
        (Amount delivery, Amount pickup) = (reader.Amount("delivery"), reader.Amount("pickup"));
        bool isPickup = reader.IsMarked("is pickup") || (reader.Text("type") is { } type && RowWords.IsPickup(type));
        if (isPickup && !pickup.Dimensions.Any())
        {
            (delivery, pickup) = (pickup, delivery);
        }
        else if (reader.Text("type") is { } kind && RowWords.IsBothWays(kind) && Table["pickup"] is null)
        {
            reader.Fault(Table["type"]!, "the row has only one load; give a \"delivery\" and a \"pickup\" column.");
        }

        (TimeWindow window, DateOnly? date) = windows.Read(reader);
        if (reader.Has("max late") && !reader.Has("late penalty"))
        {
            reader.Fault(Table["max late"]!, "it bounds a soft window; add a \"late penalty\", which may be 0.");
        }

        Stop stop = new(unique, place)
        {
            Delivery = delivery,
            Pickup = pickup,
            Service = reader.Minutes("service") ?? usualService,
            Access = reader.Minutes("access") ?? default,
            Window = window,
            EarlyPenalty = reader.Number("early penalty"),
            LatePenalty = reader.Number("late penalty"),
            MaxLate = reader.Number("max late"),
            SkipPenalty = reader.Number("skip penalty"),
            Requires = reader.Skills("requires"),
            Periods = reader.Names("period"),
            Details = DetailsOf(reader.Row),
        };
        return new Order(reader, stop, given, date);
    }
}
