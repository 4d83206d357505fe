namespace Credence.Formats.Sheets;

/// <summary>A row that is not empty, numbered from 1 as a spreadsheet program shows it.</summary>
internal sealed record Row(int Number, Cell[] Cells, bool IsHidden = false)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Blank;

    public IEnumerable<Cell> Filled => Cells.Where(cell => !cell.IsBlank);
}

/// <summary>A sheet of a workbook, or a whole CSV file, which has no name.</summary>
internal sealed record Sheet(string? Path, string? Name, IReadOnlyList<Row> Rows)
{
    /// <summary>What parts the cells of a CSV file; null in a workbook.</summary>
    public char? Separator { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>The rows of a CSV file that are not held in memory, read anew each time.</summary>
    public IEnumerable<Row> LaterRows { get; init; } = [];

    public string Place => Within(Path, Name is null ? null : $"sheet {Spelling.Quote(Name)}");

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));

    public string PlaceOf(Row row) => Within(Place, $"row {row.Number}");

    public string PlaceOf(Row row, int column, string header = "") =>
        $"{PlaceOf(row)}, column {Letters(column)}{(header == "" ? "" : $" {Spelling.Quote(header)}")}";

    private static string Within(params string?[] places) =>
        string.Join(", ", places.Where(place => !string.IsNullOrEmpty(place)));
}
