namespace Credence.Formats.Sheets;

/// <summary>Builds a problem from an order list, and from the depots, fleet and matrices that go with it.</summary>
internal sealed class SheetProblemReader
{
    private readonly ReadOptions options;
    private readonly ReadLog log;
    private readonly SheetRoles roles;

    private SheetProblemReader(Func<ReadLog, List<Sheet>> open, ReadOptions options)
    {
        this.options = options;
        log = new ReadLog(options.OnNote);
        options.Sheets.RequireAgreement();
        roles = new SheetRoles(open(log), options, log);
    }

    public static Problem Read(string path, byte[] content, ReadOptions options) =>
        new SheetProblemReader(log => SheetFile.Open(path, content, options.Sheets, log), options).Read();

    public static Problem Parse(string text, ReadOptions options) =>
        new SheetProblemReader(_ => [SheetFile.ParseCsv(null, text)], options).Read();

    private Problem Read()
    {
        OrderList list = new(TableOf(roles.Orders, TableKind.Orders), roles.HasMatrix, options.Service ?? default);
        Matrices? matrices = !roles.HasMatrix ? null : log.Attempt(
            () => new Matrices(roles.Distances, roles.Durations, list.IsOnPlane, options.Sheets.DecimalMark, log));
        Order[] orders = [.. list.Orders.Select(order => matrices?.Locate(order) ?? order)];
        Depot[] depots = log.Attempt(() => ReadDepots(list, matrices, ref orders)) ?? [];
        orders = list.Located(orders);
        depots = [.. depots.Select(depot => matrices?.Locate(depot, isAlone: depots.Length == 1) ?? depot)];
        VehicleType[] fleet = log.Attempt(() => ReadFleet(depots, list.IsOnPlane)) ?? [];
        (string[] periods, Stop[] stops) = Periods.Of(list.Table, orders);
        (stops, fleet) = new LoadMatching(log).Match(LoadMatching.Unify(stops, log), fleet, options.Capacity);
        RequireOverridesUsed();
        log.ThrowIfFaulty();

        if (list.Table["service"] is null && options.Service is null && !list.IsOnPlane)
        {
            log.Note("", "Assumed that visits take no time (--service).");
        }

        Plausibility.Check(list, orders, depots, roles.HasMatrix);
        log.ThrowIfFaulty();
        Problem problem = new(depots, fleet, stops, matrices?.Travel, periods)
        {
            Name = Path.GetFileNameWithoutExtension(roles.Orders.Path),
        };
        return (options with { Capacity = null, Service = null }).ApplyTo(problem);
    }

    private Table TableOf(Sheet sheet, TableKind kind, Depot[]? depots = null)
    {
        Table table = new(sheet, kind, options.Sheets, roles.HasMatrix, log);
        if (table.Rows.Length == 0)
        {
            log.ThrowIfFaulty();
            throw new InputException(table.Place, table.LeftOut > 0
                ? $"every row below this header is marked as left out; make some of the {kind.Name} active."
                : $"there are no rows below this header; fill in the {kind.Name}.");
        }

        table.Describe();
        ColumnReview.Warn(table, depots ?? []);
        return table;
    }

    /// <summary>The depots. Any that are rows of the order list are taken out of the orders.</summary>
    private Depot[] ReadDepots(OrderList list, Matrices? matrices, ref Order[] orders)
    {
        string? given = options.Sheets.Depot?.Trim();
        HashSet<Row> markedAsDepot = [.. DepotReader.Among(list).Select(order => order.Source.Row)];
        Order[] rows = given is not null
            ? [.. orders.Where(order => (markedAsDepot.Contains(order.Source.Row) && order.GivenId == given)
                || order.Stop.Id == given)]
            : roles.Depots is null ? [.. orders.Where(order => markedAsDepot.Contains(order.Source.Row))]
            : [];
        orders = [.. orders.Except(rows)];
        log.Warn(
            roles.Orders,
            markedAsDepot.Except(rows.Select(order => order.Source.Row)),
            "this looks like a depot, but is planned as an order, since another depot is given.");
        return rows.Length > 0 ? DepotReader.From(rows)
            : given is not null ? [DepotReader.From(given, list, roles.HasMatrix)]
            : roles.Depots is { } sheet
                ? DepotReader.Read(TableOf(sheet, TableKind.Depots), roles.HasMatrix, FleetWords())
            : matrices?.DepotLabel() is { } label ? [new Depot(label)]
            : roles.HasMatrix && matrices is null ? []
            : throw DepotReader.Missing(list);
    }

    private HashSet<string> FleetWords() => new(
        (roles.Fleet?.Rows ?? []).SelectMany(row => row.Filled).Select(cell => cell.Text),
        StringComparer.OrdinalIgnoreCase);

    private VehicleType[] ReadFleet(Depot[] depots, bool isOnPlane) => roles.Fleet is { } sheet
        ? new FleetReader(TableOf(sheet, TableKind.Fleet, depots), depots, isOnPlane).Read()
        : [FleetReader.Default(depots, options, log)];

    private void RequireOverridesUsed()
    {
        foreach (TableKind kind in options.Sheets.Columns.Values.Select(ColumnOverrides.TableOf).Distinct())
        {
            if (kind != TableKind.Orders && (kind == TableKind.Depots ? roles.Depots : roles.Fleet) is null)
            {
                log.Fault(
                    "--column", $"no table of the {kind.Name} is read; give --{kind.Name} FILE, or leave this out.");
            }
        }
    }
}
