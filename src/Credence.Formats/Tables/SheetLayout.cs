namespace Credence.Formats;

/// <summary>Lays out a worksheet from the top, as lines, figures and tables.</summary>
/// <param name="name">The sheet's name.</param>
/// <param name="widestColumn">The letters past which a column's text wraps.</param>
internal sealed class SheetLayout(string name, int widestColumn = 36)
{
    private const int PointsInLine = 15;
    private const int WidthToFill = 10;
    private const double MinutesInDay = 24 * 60;

    private readonly List<IEnumerable<WorksheetCell[]>> parts = [];
    private readonly List<int> widths = [];
    private int rowCount;

    /// <summary>Adds a line of text, which may run on over the columns.</summary>
    public void Line(string? text = null, CellRole role = CellRole.Plain) =>
        AddRow(new WorksheetCell(ValueOf(text, ColumnKind.Text), new CellStyle(role)));

    /// <summary>Adds a figure beside its name.</summary>
    public void Figure(string title, ColumnKind kind, double value)
    {
        ColumnFit fit = new(kind);
        fit.Add(value);
        AddRow(new(title, new CellStyle(CellRole.Plain)), new(value, new CellStyle(CellRole.Plain, fit.Format)));
        EnsureWidth(0, title.Length);
        EnsureWidth(1, fit.Width);
    }

    /// <summary>Adds a header and rows, and gives the columns that it shows: those with anything in them.</summary>
    public TableColumn<TRow>[] Table<TRow>(
        IEnumerable<TableColumn<TRow>> columns, IReadOnlyList<TRow> rows, Func<TRow, bool>? isShaded = null)
    {
        TableColumn<TRow>[] all = [.. columns];
        ColumnFit[] fits = Array.ConvertAll(all, column => new ColumnFit(column.Kind));
        foreach (TRow row in rows)
        {
            for (int column = 0; column < all.Length; column++)
            {
                fits[column].Add(all[column].Cell(row));
            }
        }

        (TableColumn<TRow> Column, CellStyle Style)[] shown =
        [
            .. all.Zip(fits).Where(each => !each.Second.IsEmpty || each.First.IsToFill)
                .Select((each, index) => (each.First, Place(index, each.First, each.Second))),
        ];
        AddRow(Cells(column => ValueOf(column.Header, ColumnKind.Text), CellRole.Header));
        parts.Add(rows.Select(row => Cells(
            column => ValueOf(column.Cell(row), column.Kind),
            isShaded?.Invoke(row) == true ? CellRole.Shaded : CellRole.Plain)));
        rowCount += rows.Count;
        return Array.ConvertAll(shown, each => each.Column);

        WorksheetCell[] Cells(Func<TableColumn<TRow>, object?> value, CellRole role) =>
            Array.ConvertAll(shown, each => new WorksheetCell(value(each.Column), each.Style with { Role = role }));
    }

    /// <param name="frozenColumns">For a sheet that is one table, how many of its columns stay in sight.</param>
    public Worksheet ToWorksheet(int? frozenColumns = null)
    {
        // The filter's buttons get a line of their own, or they would hide the headers.
        IEnumerable<WorksheetRow> rows = parts.SelectMany(part => part)
            .Select((cells, index) => WithHeight(cells, extraLines: index == 0 && frozenColumns is not null ? 1 : 0));
        return new Worksheet(name, rows, rowCount, widths) { FrozenColumns = frozenColumns };
    }

    private static object? ValueOf(object? cell, ColumnKind kind) => cell switch
    {
        string text => CellText.Printable(text) is var whole && whole.Length < Worksheet.MostLettersInCell
            ? whole
            : CellText.Printable($"{whole[..(Worksheet.MostLettersInCell - 2)]}…"),
        double minutes when kind == ColumnKind.Clock => minutes / MinutesInDay,
        _ => cell,
    };

    /// <summary>About how many lines a text fills once it is wrapped between its words.</summary>
    private static int LinesOf(ReadOnlySpan<char> text, int room)
    {
        int lines = 0;
        foreach (Range line in text.Split('\n'))
        {
            lines++;
            int filled = 0;
            foreach (Range range in text[line].Split(' '))
            {
                int word = ColumnFit.WidthOf(text[line][range]);
                bool wraps = filled > 0 && filled + word > room;
                lines += (wraps ? 1 : 0) + ((word - 1) / room);
                filled = (wraps ? 0 : filled) + word + 1;
            }
        }

        return lines;
    }

    /// <summary>Makes room for a table's column, and gives the style of its cells.</summary>
    private CellStyle Place<TRow>(int column, TableColumn<TRow> content, ColumnFit fit)
    {
        (string header, ColumnKind kind, _) = content;

        // A header may wrap between its words.
        int widest = Math.Max(fit.Width, header.Split(' ').Max(word => ColumnFit.WidthOf(word)));
        widest = Math.Max(widest, content.IsToFill ? WidthToFill : 0);
        EnsureWidth(column, widest + (kind == ColumnKind.Text ? 1 : 0));
        return new CellStyle(
            CellRole.Plain,
            content.IsToFill && kind != ColumnKind.Clock ? "General" : fit.Format,
            kind != ColumnKind.Text ? CellAlignment.Right : column > 0 ? CellAlignment.Indented : CellAlignment.Left);
    }

    /// <summary>Not every program fits a row to its wrapped text on opening.</summary>
    private WorksheetRow WithHeight(WorksheetCell[] cells, int extraLines)
    {
        int lines = 1;
        for (int column = 0; column < cells.Length; column++)
        {
            if (cells[column] is { Value: string text, Style.Alignment: not CellAlignment.None })
            {
                lines = Math.Max(lines, LinesOf(text, widths[column] - 2));
            }
        }

        lines += extraLines;
        return new WorksheetRow(cells, lines > 1 ? Math.Min(lines * PointsInLine, Worksheet.TallestRow) : null);
    }

    private void AddRow(params WorksheetCell[] cells)
    {
        parts.Add([cells]);
        rowCount++;
    }

    private void EnsureWidth(int column, int letters)
    {
        if (column == widths.Count)
        {
            widths.Add(0);
        }

        widths[column] = Math.Clamp(Math.Max(letters, 2) + 2, widths[column], widestColumn);
    }
}
