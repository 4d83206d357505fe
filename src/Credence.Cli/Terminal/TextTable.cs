namespace Credence.Cli.Terminal;

/// <summary>
/// A table that never cuts a figure or a name. Columns with nothing in them are left out, long words wrap, and
/// columns that still do not fit go on below, beside the first column again.
/// </summary>
/// <typeparam name="TRow">What a row describes.</typeparam>
internal sealed class TextTable<TRow>
{
    private const string Gap = "  ";
    private const int NarrowestText = 14;

    private readonly List<(string Header, Func<TRow, string?> Cell, bool IsText)> definitions = [];

    /// <summary>Adds a column of text, flush left. A null cell is empty.</summary>
    public void AddText(string header, Func<TRow, string?> cell) => definitions.Add((header, cell, true));

    /// <summary>Adds a column of numbers, flush right. A null cell is empty.</summary>
    public void AddNumbers(string header, Func<TRow, string?> cell) => definitions.Add((header, cell, false));

    /// <param name="text">Where to write.</param>
    /// <param name="rows">The rows, in order.</param>
    /// <param name="sectionOf">The title under which a row stands; neighbours with the same title share it.</param>
    public void Write(TextBuilder text, IReadOnlyList<TRow> rows, Func<TRow, string?>? sectionOf = null)
    {
        Column[] columns =
        [
            .. from definition in definitions
               let cells = rows.Select(row => PlainText.Escape(definition.Cell(row) ?? "")).ToArray()
               where cells.Any(cell => cell.Length > 0)
               select new Column(PlainText.Escape(definition.Header), cells, definition.IsText),
        ];
        string?[] sections = [.. rows.Select(row => sectionOf?.Invoke(row))];
        foreach ((int index, List<Column> group) in GroupsThatFit(columns, text.Width).Index())
        {
            if (index > 0)
            {
                text.Line();
            }

            WriteGroup(text, group, sections);
        }
    }

    private static IEnumerable<List<Column>> GroupsThatFit(Column[] columns, int width)
    {
        List<Column> group = [];
        foreach (Column column in columns)
        {
            if (group.Count > 1 && group.Sum(each => each.Narrowest + Gap.Length) + column.Narrowest > width)
            {
                yield return group;
                group = [columns[0]];
            }

            group.Add(column);
        }

        yield return group;
    }

    private static int[] Widths(List<Column> group, int width)
    {
        int[] widths = [.. group.Select(column => Math.Min(column.Widest, width))];
        for (int excess = widths.Sum() + (Gap.Length * (group.Count - 1)) - width; excess > 0; excess--)
        {
            int widest = Enumerable.Range(0, group.Count).MaxBy(index => widths[index] - group[index].Narrowest);
            widths[widest] = Math.Max(widths[widest] - 1, Math.Min(widths[widest], group[widest].Narrowest));
        }

        return widths;
    }

    private static void WriteGroup(TextBuilder text, List<Column> group, string?[] sections)
    {
        int[] widths = Widths(group, text.Width);
        for (int row = 0; row < sections.Length; row++)
        {
            if (row == 0 || sections[row] != sections[row - 1])
            {
                if (sections[row] is { } title)
                {
                    text.Heading(title);
                }

                WriteRow(column => column.Header, TextStyle.Dim);
            }

            WriteRow(column => column.Cells[row], TextStyle.Plain);
        }

        void WriteRow(Func<Column, string> textOf, TextStyle style)
        {
            List<string>[] cells = [.. group.Select((column, index) => PlainText.Wrap(textOf(column), widths[index]))];
            for (int line = 0; line < cells.Max(cell => cell.Count); line++)
            {
                IEnumerable<string> padded =
                    cells.Select((cell, index) => group[index].Pad(cell.ElementAtOrDefault(line) ?? "", widths[index]));
                text.Line(string.Join(Gap, padded).TrimEnd(), style);
            }
        }
    }

    private sealed record Column(string Header, string[] Cells, bool IsText)
    {
        public int Widest { get; } = Cells.Append(Header).Max(PlainText.Width);

        /// <summary>Words and headers may wrap; figures may not.</summary>
        public int Narrowest => Math.Max(Math.Min(Widest, NarrowestText), IsText ? 0 : Cells.Max(PlainText.Width));

        public string Pad(string text, int width)
        {
            string padding = new(' ', Math.Max(0, width - PlainText.Width(text)));
            return IsText ? text + padding : padding + text;
        }
    }
}
