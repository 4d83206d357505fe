namespace Credence.Bench;

/// <summary>Prints a Markdown table a row at a time, so that a long run shows its results as they come.</summary>
internal sealed class Table
{
    private const int FirstColumnWidth = 16;
    private const int LeastColumnWidth = 9;

    private readonly int[] widths;

    public Table(params string[] headings)
    {
        widths = [.. headings.Select(
            (heading, column) => Math.Max(heading.Length, column == 0 ? FirstColumnWidth : LeastColumnWidth))];
        Console.WriteLine();
        Row(headings);
        Row([.. widths.Select(
            (width, column) => column == 0 ? new string('-', width) : new string('-', width - 1) + ":")]);
    }

    public void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", widths.Select((width, column) =>
        column == 0 ? cells[0].PadRight(width) : (cells.ElementAtOrDefault(column) ?? "").PadLeft(width)))} |");
}
