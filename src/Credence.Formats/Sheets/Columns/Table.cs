namespace Credence.Formats.Sheets;

/// <summary>A sheet read as orders, depots or vehicles: what its columns mean, and its rows of data.</summary>
internal sealed class Table
{
    private readonly Row header;

    public Table(Sheet sheet, TableKind kind, SheetOptions options, bool hasMatrix, ReadLog log)
    {
        (Sheet, Kind, Log) = (sheet, kind, log);
        ColumnOverrides requests = new(kind, options);
        HeaderRow found = HeaderRow.Find(sheet, kind, requests.Headers) ?? throw new InputException(
            sheet.Place,
            $"no row names the columns of the {kind.Name}; put headers such as "
            + $"{(kind == TableKind.Fleet ? "id, count, capacity" : "id, lat, lon")} in the first row, "
            + "or name yours with --column.");
        header = found.Row;
        Column[] proposed = requests.Apply(sheet, found.Columns, log);
        Rows = new DataRows(sheet, found with { Columns = proposed }, log).Select();
        Columns = new ColumnResolver(sheet, found with { Body = Rows }, kind, log).Resolve(proposed, hasMatrix);
        Numbers = DecimalMarks.NumbersOf(this, options.DecimalMark);
    }

    public Sheet Sheet { get; }

    public TableKind Kind { get; }

    public ReadLog Log { get; }

    public Column[] Columns { get; }

    public Row[] Rows { get; }

    public NumberReader Numbers { get; }

    /// <summary>The columns that play no part in planning.</summary>
    public IEnumerable<Column> Ignored => Columns.Where(column => column.Meaning is null);

    public string Place => Sheet.PlaceOf(header);

    /// <summary>The column that stands for a key; for an estimate, the likely one.</summary>
    public Column? this[string key] =>
        Array.Find(Columns, column => column.Key == key && column.Meaning?.Part == EstimatePart.Likely);

    public string PlaceOf(Column column) => Sheet.PlaceOf(header, column.Index, column.Header);

    /// <summary>Says which column was taken for what, and which were not.</summary>
    public void Describe()
    {
        IEnumerable<string> taken =
            from column in Columns
            where column.Meaning is not null
            let isPlain = column.Header.Equals($"{column.Meaning}", StringComparison.OrdinalIgnoreCase)
            select Spelling.Quote(column.Name) + (isPlain ? "" : $" as {column.Meaning}");
        string fate = Kind == TableKind.Orders ? "Ignored in planning, and kept as details" : "Ignored";
        Log.Note(
            Sheet.Place,
            $"{ReadLog.Count(Rows.Length, "row")}. "
            + $"Took {string.Join(", ", taken.DefaultIfEmpty("no column"))}."
            + (Ignored.Any() ? $" {fate}: {ReadLog.Quoted(Ignored.Select(column => column.Name))}." : ""));
    }
}
