namespace Credence.Formats.Sheets;

/// <summary>Finds the depots: in a table of their own, in an option, or among the orders.</summary>
internal static class DepotReader
{
    private const string UsualId = "depot";

    /// <param name="table">The depots.</param>
    /// <param name="hasMatrix">Whether distances are given.</param>
    /// <param name="fleetWords">What the fleet's table holds, among which may be the names of depots.</param>
    public static Depot[] Read(Table table, bool hasMatrix, IReadOnlySet<string> fleetWords)
    {
        PlaceReader places = new(table, hasMatrix);
        WindowReader windows = new(table, places.IsOnPlane);
        HashSet<string> ids = [];

        // An export may list the depot once for each route.
        RowReader[] readers = [.. RowReader.AllOf(table).DistinctBy(reader => string.Join(
            '\n', table.Columns.Where(column => column.Meaning is not null || column.AddressPart is not null)
                .Select(column => reader.Row[column.Index].Text)))];
        WarnOfRepeats(table, table.Rows.Except(readers.Select(reader => reader.Row)));
        Column? id = table["id"] ?? Names(table, readers, fleetWords);
        if (id is { Meaning: null })
        {
            table.Log.Note(
                table.Sheet.Place, $"The fleet names the depots by {Spelling.Quote(id.Name)}, so that is their id.");
        }

        Depot[] depots = [.. readers.Select(reader => new Depot(IdOf(reader), places.Read(reader))
        {
            Window = windows.Read(reader).Window,
        })];
        windows.Report();
        places.Addresses?.Report(new HashSet<Row>());
        return depots;

        // Vehicles name their depots, so a repeated id cannot be mended by numbering it.
        string IdOf(RowReader reader) =>
            reader.Read(id, cell => ids.Add(cell.Text)
                ? new Depot(cell.Text).Id
                : throw new InputException(
                    "", $"{Spelling.Quote(cell.Text)} is on an earlier row too; give each depot its own id."))
            ?? (readers.Length == 1 ? UsualId : $"row {reader.Row.Number}");
    }

    /// <summary>The rows of an order list that call themselves depots, and have no load.</summary>
    public static Order[] Among(OrderList list)
    {
        Column[] labels = Array.FindAll(list.Table.Columns, column => column.Key is "id" or "type"
            || HeaderParser.Parse(column.Header, TableKind.Orders)?.Field.Key is "id" or "location");
        return Array.FindAll(list.Orders, order => order.Source.IsMarked("is depot")
            || (!HasLoad(order.Stop) && labels.Any(label => RowWords.IsDepot(order.Source.Row[label.Index].Text))));
    }

    /// <summary>Depots from rows of the order list. A saved plan has its depot at both ends of each route.</summary>
    public static Depot[] From(Order[] rows)
    {
        Order[] distinct = [.. rows.DistinctBy(order => (order.GivenId, order.Stop.Place, order.Stop.Window))];
        WarnOfRepeats(rows[0].Source.Table, rows.Except(distinct).Select(order => order.Source.Row));
        return Array.ConvertAll(distinct, FromRow);
    }

    /// <summary>A depot at coordinates of the orders' kind, at an address, or at a label of the matrices.</summary>
    public static Depot From(string text, OrderList list, bool hasMatrix)
    {
        if (Degrees.Pair(text) is var (one, other))
        {
            try
            {
                return new Depot(UsualId, list.IsOnPlane ? Place.Xy(one, other) : PlaceReader.OnGlobe(one, other));
            }
            catch (InputException fault)
            {
                throw new InputException("--depot", fault.Reason);
            }
        }

        if (list.Table.Addresses is { } lookup && !list.IsOnPlane)
        {
            return new Depot(UsualId, AddressReader.Locate(text, "--depot", lookup, list.Table.Log));
        }

        return hasMatrix ? new Depot(text) : throw new InputException(
            "--depot",
            $"{Spelling.Quote(text)} is neither coordinates nor the id of a row; give {Example(list)}. "
            + "An address needs --map.");
    }

    public static InputException Missing(OrderList list) => new(
        list.Table.Sheet.Path ?? "",
        $"there is no depot; give --depot with {Example(list)} or the id of a row, or --depots FILE, "
        + "or add a sheet \"Depots\".");

    /// <summary>
    /// Whatever its header, a column holds the ids if it tells the depots apart and the fleet uses it.
    /// </summary>
    private static Column? Names(Table table, RowReader[] depots, IReadOnlySet<string> fleetWords) => table.Ignored
        .FirstOrDefault(column => column.Profile.Distinct.Length == depots.Length
            && (column.Profile.Kind == ValueKind.Text || column.Terms.Has(Term.Id, Term.Number))
            && column.Profile.Distinct.Any(fleetWords.Contains));

    private static Depot FromRow(Order order)
    {
        Table table = order.Source.Table;
        string place = table.Sheet.PlaceOf(order.Source.Row);
        table.Log.Note(place, $"{Spelling.Quote(order.Stop.Id)} is taken as a depot, and not as an order.");
        if (HasLoad(order.Stop))
        {
            table.Log.Warn(place, "the row is a depot, so its load is ignored.");
        }

        return new Depot(order.Stop.Id, order.Stop.Place) { Window = order.Stop.Window };
    }

    private static void WarnOfRepeats(Table table, IEnumerable<Row> rows) =>
        table.Log.Warn(table.Sheet, rows, "left out as a repeat of an earlier depot.");

    private static string Example(OrderList list) =>
        list.IsOnPlane ? "x,y such as 0,0"
        : list.Table.Addresses is null ? "latitude,longitude such as 48.2,11.6"
        : "an address, latitude,longitude";

    private static bool HasLoad(Stop stop) => stop.Loads().Any(load => load.Value.High > 0);
}
