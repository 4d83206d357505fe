namespace Credence.Formats.Sheets;

/// <summary>Which sheet holds what. A file that an option names comes before a sheet of the orders' workbook.</summary>
internal sealed class SheetRoles
{
    private static readonly string[] DistanceWords = Phrase.List(
        "distance distances distanz distanzen entfernung entfernungen distancia distancias");

    private static readonly string[] DurationWords = Phrase.List(
        "duration durations time times traveltime traveltimes fahrzeit fahrzeiten duraciones tiempos tempos durees");

    private readonly List<Sheet> book;
    private readonly SheetOptions options;
    private readonly ReadLog log;

    public SheetRoles(List<Sheet> book, ReadOptions given, ReadLog log)
    {
        (this.book, options, this.log) = (book, given.Sheets, log);
        Orders = options.Sheet is { } name ? Named(name) : FindOrders();
        Depots = options.Depot is null
            ? Find(options.Depots, "--depots", sheet => Holds(sheet, TableKind.Depots))
            : null;
        Fleet = Find(
            options.Fleet,
            "--fleet",
            sheet => Holds(sheet, TableKind.Fleet),
            isNeeded: given is not { Vehicles: not null, Capacity: not null });
        Distances = FindMatrix(options.Distances, "--distances", DistanceWords);
        Durations = FindMatrix(options.Durations, "--durations", DurationWords);
        Sheet?[] used = [Orders, Depots, Fleet, Distances, Durations];
        Sheet[] unused = [.. book.Where(sheet => (sheet.Rows.Count > 0 || sheet.IsHidden) && !used.Contains(sheet))];
        if (unused.Length > 0)
        {
            log.Note(Orders.Path ?? "", $"Sheets not read: {Names(unused)}.");
            WarnOfUnreadFleet(unused);
        }
    }

    public Sheet Orders { get; }

    public Sheet? Depots { get; }

    public Sheet? Fleet { get; }

    public Sheet? Distances { get; }

    public Sheet? Durations { get; }

    public bool HasMatrix => (Distances ?? Durations) is not null;

    private static string Names(IEnumerable<Sheet?> sheets) =>
        ReadLog.Quoted(sheets.Select(sheet => sheet?.Name ?? ""));

    /// <summary>Whether the name is one of these but for a unit, as in "Travel times (h)".</summary>
    private static bool IsCalled(Sheet sheet, string[] names) => names.Contains(
        string.Concat(Phrase.Words(sheet.Name ?? "").Where(word => word != "matrix" && Unit.Find(word) is null)));

    /// <summary>The words of a sheet's name before the one that says what it holds.</summary>
    private static string Qualifier(Sheet sheet) => string.Concat(Phrase.Words(sheet.Name ?? "").SkipLast(1));

    private static Sheet[] InUse(List<Sheet> sheets) =>
        [.. sheets.Where(sheet => !sheet.IsHidden && sheet.Rows.Count > 0)];

    private HeaderRow? HeaderOf(Sheet sheet, TableKind kind) =>
        HeaderRow.Find(sheet, kind, new ColumnOverrides(kind, options).Headers);

    /// <summary>A sheet of the template that was left with only its header holds nothing.</summary>
    private bool Holds(Sheet sheet, TableKind kind) =>
        kind.IsNameOf(sheet) && HeaderOf(sheet, kind) is not { Body: [] };

    private bool HasAddresses(Sheet sheet) => options.Addresses is not null && HeaderRow.AddressHeaders(sheet).Any();

    private bool HasCapacities(Sheet sheet) => HeaderOf(sheet, TableKind.Fleet) is { Body: [_, ..] } header
        && header.Columns.Any(column => column.Terms.Has(Term.Capacity) && !column.Terms.Has(Term.Address))
        && !header.Columns.Any(column => column.Terms.Has(Term.Latitude));

    private void WarnOfUnreadFleet(Sheet[] unused)
    {
        foreach (Sheet sheet in unused.Where(sheet => Fleet is null && HasCapacities(sheet)))
        {
            log.Warn(sheet.Place, "it seems to list vehicles, but is not read; to plan with them, call it \"Fleet\".");
        }
    }

    private Sheet Named(string name) =>
        book.Find(sheet => name.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase)) ?? throw new InputException(
            "--sheet",
            book[0].Name is null
                ? "a CSV file has no sheets; leave the option out."
                : $"there is no sheet {Spelling.Quote(name)}; use one of {Names(book)}.");

    private Sheet FindOrders()
    {
        Sheet[] sheets = InUse(book);
        if (sheets.Length <= 1)
        {
            return sheets.FirstOrDefault() ?? book.Find(sheet => !sheet.IsHidden) ?? book[0];
        }

        // Each test narrows the choice, unless no sheet would be left.
        Func<Sheet, bool>[] tests =
        [
            sheet => !TableKind.Depots.IsNameOf(sheet) && !TableKind.Fleet.IsNameOf(sheet),
            sheet => !IsCalled(sheet, [.. DistanceWords, .. DurationWords]),
            sheet => HeaderOf(sheet, TableKind.Orders) is not null || HasAddresses(sheet),
            sheet => HeaderOf(sheet, TableKind.Orders) is { HasCoordinates: true } || HasAddresses(sheet),
            TableKind.Orders.IsNameOf,
        ];
        sheets = tests.Aggregate(
            sheets, (left, test) => left.Where(test).ToArray() is { Length: > 0 } fewer ? fewer : left);
        return sheets is [Sheet only] ? only : throw new InputException(
            book[0].Path ?? "", $"sheets {Names(sheets)} could each hold the orders; choose one with --sheet.");
    }

    private Sheet? FindMatrix(InputSource? source, string flag, string[] names) =>
        LargeCsvFile.Open(source, options, log) ?? Find(source, flag, sheet => IsCalled(sheet, names));

    private Sheet? Find(InputSource? source, string flag, Func<Sheet, bool> fits, bool isNeeded = true)
    {
        Sheet[] sheets = source is null
            ? [.. InUse(book).Except([Orders])]
            : InUse(SheetFile.Open(source.Name, source.ReadBytes(), options, log));
        Sheet[] fitting = source is not null && sheets.Length == 1 ? sheets : [.. sheets.Where(fits)];

        // "North orders" goes with "North vehicles".
        Sheet[] partners =
            Array.FindAll(fitting, sheet => Qualifier(sheet) != "" && Qualifier(sheet) == Qualifier(Orders));
        fitting = partners.Length == 1 ? partners : fitting.Length > 1 && source is null && !isNeeded ? [] : fitting;
        bool isClear = fitting.Length == 1 || (fitting.Length == 0 && source is null);
        return isClear ? fitting.FirstOrDefault() : throw new InputException(
            source?.Name ?? Orders.Path ?? "",
            sheets.Length == 0 ? "there is nothing in it; check that it was saved in full."
            : $"any of the sheets {Names(fitting.Length > 0 ? fitting : sheets)} could hold the {flag[2..]}; "
                + $"give that name to just one, or give {flag} a file with one sheet.");
    }
}
