namespace Credence.Formats.Sheets;

/// <summary>A sheet read as orders, depots or vehicles: what its columns mean, and its rows of data.</summary>
internal sealed class Table
{
    private readonly Row header;

    public Table(Sheet sheet, TableKind kind, SheetOptions options, bool hasMatrix, Findings findings)
    {
        (Sheet, Kind, Findings) = (sheet, kind, findings);
        ColumnRequests requests = new(kind, options);
        HeaderRow found = HeaderRow.Find(sheet, kind, requests.Headers) ?? throw new InputException(
            sheet.Place,
            $"no row names the columns of the {kind.Name}; put headers such as "
            + $"{(kind == TableKind.Fleet ? "id, count, capacity" : "id, lat, lon")} in the first row, "
            + "or name yours with --column.");
        header = found.Row;
        Column[] proposed = requests.Apply(sheet, found.Columns, findings);
        Rows = new DataRows(sheet, found with { Columns = proposed }, findings).Select();
        Columns = new ColumnChoice(sheet, found with { Body = Rows }, kind, findings).Settle(proposed, hasMatrix);
        Numbers = Numbers.For(this, options.DecimalMark);
    }

    public Sheet Sheet { get; }

    public TableKind Kind { get; }

    public Findings Findings { get; }

    public Column[] Columns { get; }

    public Row[] Rows { get; }

    public Numbers Numbers { get; }

    /// <summary>The columns that play no part in planning.</summary>
    public IEnumerable<Column> Extras => Columns.Where(column => column.Heading is null);

    public IEnumerable<Entry> Entries => Rows.Select(row => new Entry(this, row));

    public string Place => Sheet.PlaceOf(header);

    /// <summary>The column that stands for a key; for an estimate, the likely one.</summary>
    public Column? this[string key] =>
        Array.Find(Columns, column => column.Key == key && column.Heading?.Part == Part.Likely);

    public string PlaceOf(Column column) => Sheet.PlaceOf(header, column.Index, column.Header);

    /// <summary>Says which column was taken for what, and which were not.</summary>
    public void Describe()
    {
        IEnumerable<string> taken =
            from column in Columns
            where column.Heading is not null
            let isPlain = column.Header.Equals($"{column.Heading}", StringComparison.OrdinalIgnoreCase)
            select Spelling.Quote(column.Name) + (isPlain ? "" : $" as {column.Heading}");
        string fate = Kind == TableKind.Orders ? "Ignored in planning, and kept as details" : "Ignored";
        Findings.Note(
            Sheet.Place,
            $"{Findings.Count(Rows.Length, "row")}. "
            + $"Took {string.Join(", ", taken.DefaultIfEmpty("no column"))}."
            + (Extras.Any() ? $" {fate}: {Findings.Quoted(Extras.Select(column => column.Name))}." : ""));
    }
}
