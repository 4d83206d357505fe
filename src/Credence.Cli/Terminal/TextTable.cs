namespace Credence.Cli.Terminal;

/// <summary>
/// A table that never cuts a figure or a name. Columns with nothing in them are left out, long words wrap, and
/// columns that still do not fit go on below, beside the first column again.
/// </summary>
/// <typeparam name="TRow">What a row describes.</typeparam>
internal sealed class TextTable<TRow>
{
    private const string Gap = "  ";
    private const int NarrowestWords = 14;

    private readonly List<(string Header, Func<TRow, string?> Cell, bool IsWords)> definitions = [];

    /// <summary>Adds a column of words, flush left. A null cell is empty.</summary>
    public void Words(string header, Func<TRow, string?> cell) => definitions.Add((header, cell, true));

    /// <summary>Adds a column of figures, flush right. A null cell is empty.</summary>
    public void Figures(string header, Func<TRow, string?> cell) => definitions.Add((header, cell, false));

    /// <param name="page">Where to write.</param>
    /// <param name="rows">The rows, in order.</param>
    /// <param name="sectionOf">The title under which a row stands; neighbours with the same title share it.</param>
    public void Write(Page page, IReadOnlyList<TRow> rows, Func<TRow, string?>? sectionOf = null)
    {
        Column[] columns =
        [
            .. from definition in definitions
               let cells = rows.Select(row => PlainText.Harmless(definition.Cell(row) ?? "")).ToArray()
               where cells.Any(cell => cell.Length > 0)
               select new Column(PlainText.Harmless(definition.Header), cells, definition.IsWords),
        ];
        string?[] sections = [.. rows.Select(row => sectionOf?.Invoke(row))];
        foreach ((int index, List<Column> band) in Bands(columns, page.Width).Index())
        {
            if (index > 0)
            {
                page.Line();
            }

            WriteBand(page, band, sections);
        }
    }

    private static IEnumerable<List<Column>> Bands(Column[] columns, int width)
    {
        List<Column> band = [];
        foreach (Column column in columns)
        {
            if (band.Count > 1 && band.Sum(each => each.Narrowest + Gap.Length) + column.Narrowest > width)
            {
                yield return band;
                band = [columns[0]];
            }

            band.Add(column);
        }

        yield return band;
    }

    private static int[] Widths(List<Column> band, int width)
    {
        int[] widths = [.. band.Select(column => Math.Min(column.Widest, width))];
        for (int excess = widths.Sum() + (Gap.Length * (band.Count - 1)) - width; excess > 0; excess--)
        {
            int roomiest = Enumerable.Range(0, band.Count).MaxBy(index => widths[index] - band[index].Narrowest);
            widths[roomiest] = Math.Max(widths[roomiest] - 1, Math.Min(widths[roomiest], band[roomiest].Narrowest));
        }

        return widths;
    }

    private static void WriteBand(Page page, List<Column> band, string?[] sections)
    {
        int[] widths = Widths(band, page.Width);
        for (int row = 0; row < sections.Length; row++)
        {
            if (row == 0 || sections[row] != sections[row - 1])
            {
                if (sections[row] is { } title)
                {
                    page.Heading(title);
                }

                WriteRow(column => column.Header, Tone.Quiet);
            }

            WriteRow(column => column.Cells[row], Tone.Plain);
        }

        void WriteRow(Func<Column, string> textOf, Tone tone)
        {
            List<string>[] cells = [.. band.Select((column, index) => PlainText.Wrap(textOf(column), widths[index]))];
            for (int line = 0; line < cells.Max(cell => cell.Count); line++)
            {
                IEnumerable<string> padded =
                    cells.Select((cell, index) => band[index].Pad(cell.ElementAtOrDefault(line) ?? "", widths[index]));
                page.Line(string.Join(Gap, padded).TrimEnd(), tone);
            }
        }
    }

    private sealed record Column(string Header, string[] Cells, bool IsWords)
    {
        public int Widest { get; } = Cells.Append(Header).Max(PlainText.Width);

        /// <summary>Words and headers may wrap; figures may not.</summary>
        public int Narrowest => Math.Max(Math.Min(Widest, NarrowestWords), IsWords ? 0 : Cells.Max(PlainText.Width));

        public string Pad(string text, int width)
        {
            string padding = new(' ', Math.Max(0, width - PlainText.Width(text)));
            return IsWords ? text + padding : padding + text;
        }
    }
}
