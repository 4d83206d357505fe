namespace Credence.Formats.Sheets;

/// <summary>A row of a table, read by key. A bad cell is recorded and read as empty, so that reading goes on.</summary>
internal sealed class RowReader(Table table, Row row)
{
    public Table Table => table;

    public Row Row => row;

    public static IEnumerable<RowReader> AllOf(Table table) => table.Rows.Select(row => new RowReader(table, row));

    public bool Has(string key) => table[key] is { } column && row[column.Index].HasValue;

    public void Fault(Column column, string reason) => table.Fault(row, column, reason);

    /// <summary>What a cell holds; the default if there is no such column, or the cell is empty or bad.</summary>
    public T? Read<T>(Column? column, Func<Cell, T> read)
    {
        try
        {
            return column is not null && row[column.Index] is { HasValue: true } cell
                ? read(cell.RequireValue())
                : default;
        }
        catch (InputException fault) when (column is not null)
        {
            Fault(column, fault.Reason);
            return default;
        }
    }

    public string? Text(string key) => Read(table[key], cell => cell.Text);

    /// <summary>The names in a cell that are parted by commas.</summary>
    public string[] Names(string key) => Read(table[key], cell => NamesIn(cell.Text)) ?? [];

    public bool IsMarked(string key) =>
        table[key] is { } column && Read(column, cell => RowMarks.IsMarked(column, cell));

    /// <summary>The skills under a key. A column of yes and no stands for one, which its header names.</summary>
    public string[] Skills(string key) =>
    [
        .. table.Columns.Where(column => column.Key == key)
            .SelectMany(column => Read(column, cell => SkillsIn(column, cell)) ?? []).Distinct(),
    ];

    /// <summary>A number of either sign.</summary>
    public double? Signed(string key) =>
        table[key] is { } column ? Read<double?>(column, cell => In(column, null).Number(cell)) : null;

    /// <summary>A cost or a limit, in the model's unit.</summary>
    public double? Number(string key) => table[key] is { Meaning: { } meaning } column
        ? Read<double?>(column, cell => Require.NotNegative(
            meaning.Field.Content is Content.CostPerMinute or Content.CostPerDistance
                ? Unit.Times(In(column, null).Number(cell), 1 / (meaning.Unit?.Size ?? 1))
                : In(column, meaning.Field.ModelUnit).Number(cell),
            ""))
        : null;

    public Estimate? Minutes(string key) => table[key] is { } column ? Estimate(column, Unit.Minutes) : null;

    public Amount Amount(string key)
    {
        Column[] columns =
            Array.FindAll(table.Columns, column => column.Key == key && column.Meaning?.Part == EstimatePart.Likely);
        List<(string Dimension, Estimate Value)> parts = [];
        foreach (Column column in columns)
        {
            Unit? unit = column.Meaning?.Unit ?? (column.HasUnitColumn ? UnitIn(row[column.Index]) : null);
            if (row[column.Index] is { IsMerged: true, HasValue: true } && table.Kind == TableKind.Orders)
            {
                Fault(column, "it is merged with the cell above and would count twice; give each row its own.");
            }
            else if (Estimate(column, unit) is { } value)
            {
                parts.Add((unit?.Name ?? (columns.Length > 1 ? PlainName(columns, column) : ""), value));
            }
        }

        return Amounts.Of(parts);
    }

    private static string[] NamesIn(string text) =>
        text.Split([',', ';', '|', '\n'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static string[] SkillsIn(Column column, Cell cell) => (column.Meaning?.Values, column.HoldsYesOrNo) switch
    {
        (var name, true) =>
            RowMarks.IsMarked(column.Unused, cell) ? [name ?? column.Name.ToLowerInvariant()] : [],
        ({ } wanted, _) => [.. NamesIn(wanted).Intersect(NamesIn(cell.Text), StringComparer.OrdinalIgnoreCase)],
        _ => NamesIn(cell.Text),
    };

    /// <summary>Where the rows of a column differ in what they measure, each unit is a dimension.</summary>
    private static Unit UnitIn(Cell cell) => NumberText.SplitUnit(cell.Text).Unit is { Length: > 0 } name
        ? Unit.OfLoad(name)
        : Unit.Pieces;

    /// <summary>Among named dimensions, a plain quantity needs a name too.</summary>
    private static string PlainName(Column[] columns, Column plain) =>
        columns.Any(column => column.Meaning?.Unit == Unit.Pieces) ? plain.Name : Unit.Pieces.Name;

    private QuantityReader In(Column column, Unit? wanted) =>
        new(table.Numbers, column.Index, column.Meaning?.Unit, wanted);

    /// <summary>From one cell, or from three. An empty low or high is the likely value.</summary>
    private Estimate? Estimate(Column likely, Unit? unit)
    {
        Column?[] ends = [Beside(likely, EstimatePart.Low), Beside(likely, EstimatePart.High)];
        double?[] values = Array.ConvertAll(
            ends, end => Read<double?>(end, cell => Require.NotNegative(In(end!, unit).Number(cell), "")));
        if (values is [null, null])
        {
            return Read<Estimate?>(likely, cell => In(likely, unit).Estimate(cell));
        }

        if (!row[likely.Index].HasValue)
        {
            Fault(likely, "it is empty, though the row has a low or high value; give the likely one.");
        }

        return Read<Estimate?>(likely, cell => In(likely, unit).Number(cell) is var middle
            ? new Estimate(values[0] ?? middle, middle, values[1] ?? middle)
            : null);
    }

    private Column? Beside(Column likely, EstimatePart part) =>
        Array.Find(
            table.Columns, column => column.Meaning?.Part == part && likely.Meaning!.SharesDimension(column.Meaning));
}
