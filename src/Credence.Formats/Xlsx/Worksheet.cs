namespace Credence.Formats;

/// <summary>A cell, whose value is a string, a double, or null if it is empty.</summary>
internal readonly record struct WorksheetCell(object? Value, CellStyle Style);

/// <summary>A row's cells from column A on, and its height in points if that is not the usual one.</summary>
internal readonly record struct WorksheetRow(WorksheetCell[] Cells, int? Height = null);

/// <summary>A sheet to write. Its rows are made as they are written, so that a large one is never in memory.</summary>
/// <param name="Name">Plain words, with nothing that XML or a formula would need escaped.</param>
/// <param name="Rows">The rows from the first on.</param>
/// <param name="RowCount">How many there are.</param>
/// <param name="Widths">The width of each column, in letters.</param>
internal sealed record Worksheet(string Name, IEnumerable<WorksheetRow> Rows, int RowCount, IReadOnlyList<int> Widths)
{
    /// <summary>Excel allows no more.</summary>
    public const int MostColumns = 16_384, MostLettersInCell = 32_767, MostPageBreaks = 1_023, TallestRow = 409;

    /// <summary>
    /// For a sheet that is one table: how many columns stay in sight. Its first row then does too, has filters, and
    /// is printed on each page.
    /// </summary>
    public int? FrozenColumns { get; init; }

    /// <summary>How many columns are printed; null for all.</summary>
    public int? PrintedColumns { get; init; }

    /// <summary>The numbers of the rows after which a new page begins.</summary>
    public IReadOnlyList<int> PageBreaks { get; init; } = [];

    /// <summary>"A" for 1, and "AA" for 27.</summary>
    public static string ColumnName(int number) =>
        number == 0 ? "" : $"{ColumnName((number - 1) / 26)}{(char)('A' + ((number - 1) % 26))}";
}
