namespace Credence.Formats.Sheets;

/// <summary>A sheet read as orders, depots or vehicles: what its columns mean, and its rows of data.</summary>
internal sealed class Table
{
    private readonly Row header;

    public Table(Sheet sheet, TableKind kind, SheetOptions options, bool hasMatrix, ReadLog log)
    {
        (Sheet, Kind, Log) = (sheet, kind, log);
        ColumnOverrides requests = new(kind, options);
        Addresses = hasMatrix || kind == TableKind.Fleet ? null : options.Addresses;
        IEnumerable<string> named = requests.Headers.Concat(Addresses is null ? [] : HeaderRow.AddressHeaders(sheet));
        HeaderRow found = HeaderRow.Find(sheet, kind, named) ?? throw new InputException(
            sheet.Place,
            $"no row names the columns of the {kind.Name}; put headers such as "
            + $"{(kind == TableKind.Fleet ? "id, count, capacity" : "id, lat, lon")} in the first row, "
            + "or name yours with --column.");
        header = found.Row;
        Column[] proposed = requests.Apply(sheet, found.Columns, log);
        proposed = Addresses is null ? proposed : AddressLayout.Mark(proposed, found.Body);
        Row[] data = new DataRows(sheet, found with { Columns = proposed }, log).Select();
        (Columns, data) = new ColumnResolver(sheet, found with { Body = data }, kind, log).Resolve(proposed, hasMatrix);
        Rows = RowMarks.Active(this, data);
        LeftOut = data.Length - Rows.Length;
        Numbers = DecimalMarks.NumbersOf(this, options.DecimalMark);
    }

    public Sheet Sheet { get; }

    public TableKind Kind { get; }

    public ReadLog Log { get; }

    /// <summary>Null if its rows are not placed by their addresses.</summary>
    public AddressLookup? Addresses { get; }

    public Column[] Columns { get; }

    public Row[] Rows { get; }

    /// <summary>How many rows of data a column leaves out.</summary>
    public int LeftOut { get; }

    public NumberReader Numbers { get; }

    /// <summary>The columns that play no part in planning.</summary>
    public IEnumerable<Column> Ignored => Columns.Where(column => column.Meaning is null);

    public string Place => Sheet.PlaceOf(header);

    /// <summary>The column that stands for a key; for an estimate, the likely one.</summary>
    public Column? this[string key] =>
        Array.Find(Columns, column => column.Key == key && column.Meaning?.Part == EstimatePart.Likely);

    public string PlaceOf(Column column) => Sheet.PlaceOf(header, column.Index, column.Header);

    /// <summary>The flag that would make a column stand for a key.</summary>
    public string Flag(string key, Column column) => Kind.Flag(key, column.NameAmong(header));

    /// <summary>Whether rows that agree in one column agree in the other.</summary>
    public bool Determines(Column one, Column other) => Rows.Where(row => row[one.Index].HasValue)
        .GroupBy(row => row[one.Index].Text).All(group => group.DistinctBy(row => row[other.Index].Text).Count() == 1);

    public void Fault(Row row, Column column, string reason) =>
        Log.Fault(PlaceOf(column), row.Number, Sheet.PlaceOf(row, column.Index, column.Header), reason);

    /// <summary>Says which column was taken for what, and which were not.</summary>
    public void Describe()
    {
        IEnumerable<string> taken =
            from column in Columns
            let meaning = column.AddressPart is { } part ? AddressWords.KeyOf(part) : column.Meaning?.ToString()
            where meaning is not null
            let isPlain = column.Header.Equals(meaning, StringComparison.OrdinalIgnoreCase)
            select Spelling.Quote(column.Name) + (isPlain ? "" : $" as {meaning}");
        string fate = Kind == TableKind.Orders ? "Ignored in planning, and kept as details" : "Ignored";
        string[] unused = [.. Ignored.Where(column => column.AddressPart is null).Select(column => column.Name)];
        Log.Note(
            Sheet.Place,
            $"{ReadLog.Count(Rows.Length, "row")}. "
            + $"Took {string.Join(", ", taken.DefaultIfEmpty("no column"))}."
            + (unused.Length > 0 ? $" {fate}: {ReadLog.Quoted(unused)}." : ""));
    }
}
