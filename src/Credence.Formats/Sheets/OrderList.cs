namespace Credence.Formats.Sheets;

/// <summary>A stop, with the row that it came from and the id that the row gave it, which may repeat.</summary>
internal sealed record Order(Entry Entry, Stop Stop, string GivenId, DateOnly? Date);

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
        ProblemRules.RequireCount(table.Rows.Length, 0, Limits.Stops, table.Sheet.Place);
        places = new PlaceReader(table, hasMatrix);
        windows = new WindowReader(table, places.IsOnPlane);
        foreach (Column column in table.Extras)
        {
            string name = column.Header == "" ? $"Column {column.Name}" : column.Header;
            details[details.ContainsKey(name) ? $"{name} ({Sheet.Letters(column.Index)})" : name] = column;
        }

        RowIds ids = new(table);
        Orders = [.. table.Entries.Select(entry => Read(entry, ids))];
        ids.Report();
    }

    public Table Table { get; }

    public Order[] Orders { get; }

    public bool IsOnPlane => places.IsOnPlane;

    private Order Read(Entry entry, RowIds ids)
    {
        (string given, string unique) = ids.Of(entry);
        Place place = places.Read(entry);
        (Amount delivery, Amount pickup) = (entry.Amount("delivery"), entry.Amount("pickup"));
        if (entry.Text("type") is { } type && RowWords.IsPickup(type) && !pickup.Dimensions.Any())
        {
            (delivery, pickup) = (pickup, delivery);
        }
        else if (entry.Text("type") is { } kind && RowWords.IsBothWays(kind) && Table["pickup"] is null)
        {
            entry.Fault(Table["type"]!, "the row has only one load; give a \"delivery\" and a \"pickup\" column.");
        }

        (TimeWindow window, DateOnly? date) = windows.Read(entry);
        if (entry.Has("max late") && !entry.Has("late penalty"))
        {
            entry.Fault(Table["max late"]!, "it bounds a soft window; add a \"late penalty\", which may be 0.");
        }

        Stop stop = new(unique, place)
        {
            Delivery = delivery,
            Pickup = pickup,
            Service = entry.Minutes("service") ?? usualService,
            Access = entry.Minutes("access") ?? default,
            Window = window,
            EarlyPenalty = entry.Number("early penalty"),
            LatePenalty = entry.Number("late penalty"),
            MaxLate = entry.Number("max late"),
            SkipPenalty = entry.Number("skip penalty"),
            Requires = entry.Names("requires"),
            Periods = entry.Names("period"),
            Details = new OrderedDictionary<string, string>(
                from detail in details
                let cell = entry.Row[detail.Value.Index]
                where !cell.IsBlank
                select KeyValuePair.Create(detail.Key, cell.Text)),
        };
        return new Order(entry, stop, given, date);
    }
}
