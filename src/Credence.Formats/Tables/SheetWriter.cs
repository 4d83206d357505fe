using ClosedXML.Excel;

namespace Credence.Formats;

/// <summary>A worksheet that is filled from the top, and laid out to print one page wide.</summary>
internal sealed class SheetWriter
{
    private const int MostLettersInCell = 32_767;
    private const int WidestColumn = 36;
    private const int PointsInLine = 15;
    private const int TallestRow = 409;
    private const double MinutesInDay = 24 * 60;

    private static readonly XLColor HeaderColour = XLColor.FromHtml("#1F3A5F");

    private readonly IXLWorksheet sheet;
    private readonly Dictionary<int, int> widths = [];
    private readonly Dictionary<int, int> heights = [];

    public SheetWriter(XLWorkbook workbook, string name)
    {
        sheet = workbook.AddWorksheet(name);
        sheet.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.PageSetup.PaperSize = XLPaperSize.A4Paper;
        sheet.PageSetup.FitToPages(pagesWide: 1, pagesTall: 0);
        sheet.PageSetup.Margins.SetLeft(0.4).SetRight(0.4).SetTop(0.5).SetBottom(0.7).SetFooter(0.3);
        sheet.PageSetup.Footer.Center.AddText(XLHFPredefinedText.PageNumber);
    }

    /// <summary>The number of the last row that is in use.</summary>
    public int LastRow { get; private set; }

    /// <summary>Adds a line of text, which may run on over the columns.</summary>
    public IXLFont Line(string text = "") => Put(sheet.Cell(++LastRow, 1), text).Style.Font;

    /// <summary>Adds a figure beside its name.</summary>
    public void Figure(string name, ColumnKind kind, double value)
    {
        Line(name);
        EnsureWidth(1, name.Length);
        IXLCell cell = sheet.Cell(LastRow, 2).SetValue(value);
        cell.Style.NumberFormat.Format = FormatOf(kind, [value]);
        EnsureWidth(2, WidthOf(value, kind));
    }

    /// <summary>Adds a header and rows. Columns with nothing in them are left out.</summary>
    public IXLRange Add<TRow>(IEnumerable<TableColumn<TRow>> columns, IReadOnlyList<TRow> rows)
    {
        (int top, int count) = (LastRow + 1, 0);
        LastRow = top + rows.Count;
        foreach (TableColumn<TRow> column in columns)
        {
            object?[] cells = [.. rows.Select(column.Cell)];
            if (rows.Count == 0 || cells.Any(cell => cell is not null))
            {
                AddColumn(top, ++count, column.Header, column.Kind, cells);
            }
        }

        IXLStyle header = sheet.Range(top, 1, top, count).Style;
        header.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(HeaderColour);
        return sheet.Range(top, 1, LastRow, count);
    }

    /// <summary>Keeps a table's header, and so many columns, in sight on screen, and the header on each page.</summary>
    public void Freeze(IXLRange table, int columns)
    {
        sheet.SheetView.Freeze(rows: 1, columns);
        sheet.PageSetup.SetRowsToRepeatAtTop(1, 1);
        table.SetAutoFilter();

        // The filter's buttons get a line of their own, or they would hide the headers.
        EnsureHeight(1, heights.GetValueOrDefault(1, 1) + 1);
    }

    /// <summary>Prints only the first columns.</summary>
    public void PrintUpTo(int column) => sheet.PageSetup.PrintAreas.Add(1, 1, LastRow, column);

    /// <summary>Begins a new printed page with this row.</summary>
    public void BreakBefore(int row) => sheet.PageSetup.AddHorizontalPageBreak(row - 1);

    private static IXLCell Put(IXLCell cell, string text)
    {
        text = CellText.Printable(text);
        text = text.Length <= MostLettersInCell - 1 ? text : CellText.Printable($"{text[..(MostLettersInCell - 2)]}…");

        // ClosedXML takes a first apostrophe for Excel's mark of text, and drops it: 's-Hertogenbosch needs two.
        return cell.SetValue(text.StartsWith('\'') ? $"'{text}" : text);
    }

    private static string FormatOf(ColumnKind kind, IEnumerable<double> values) => kind switch
    {
        ColumnKind.Text => "@",
        ColumnKind.Clock => "[hh]:mm",
        ColumnKind.Chance => "0.0%",
        ColumnKind.Cost => "#,##0.00",
        ColumnKind.Distance => "#,##0.0",
        ColumnKind.Coordinate => "General",
        _ when values.All(double.IsInteger) => "#,##0",
        _ => values.Max() switch { >= 10 => "#,##0.0", >= 1 => "0.00", _ => "0.000###" },
    };

    /// <summary>Counted and not measured, since measuring would load fonts.</summary>
    private static int WidthOf(object? cell, ColumnKind kind) => (cell, kind) switch
    {
        (string text, _) => text.Split('\n').Max(line => line.Sum(letter => letter >= '\u2e80' ? 2 : 1)),
        (double number, ColumnKind.Clock or ColumnKind.Coordinate) => Math.Min(CellText.Of(number, kind).Length, 12),
        (double number, ColumnKind.Count) => FormattableString.Invariant($"{number:N0}").Length,
        (double, ColumnKind.Chance) => "100.0%".Length,
        (double number, ColumnKind.Quantity) when number is > 0 and < 1 => "0.000125".Length,
        (double number, _) => FormattableString.Invariant($"{number:N2}").Length,
        _ => 0,
    };

    private void AddColumn(int top, int column, string header, ColumnKind kind, object?[] cells)
    {
        Put(sheet.Cell(top, column), header);
        foreach ((int index, object? cell) in cells.Index())
        {
            if (cell is string text)
            {
                Put(sheet.Cell(top + 1 + index, column), text);
            }
            else if (cell is double number)
            {
                sheet.Cell(top + 1 + index, column).Value = kind == ColumnKind.Clock ? number / MinutesInDay : number;
            }
        }

        IXLStyle style = sheet.Range(top, column, LastRow, column).Style;
        style.NumberFormat.SetFormat(FormatOf(kind, cells.OfType<double>()))
            .Alignment.SetVertical(XLAlignmentVerticalValues.Top)
            .Alignment.SetWrapText()
            .Alignment.SetHorizontal(
                kind == ColumnKind.Text ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Right)
            .Alignment.SetIndent(kind == ColumnKind.Text && column > 1 ? 1 : 0);

        // A header may wrap between its words.
        IEnumerable<int> words = header.Split(' ').Select(word => WidthOf(word, ColumnKind.Text));
        int widest = cells.Select(cell => WidthOf(cell, kind)).Concat(words).Max();
        EnsureWidth(column, widest + (kind == ColumnKind.Text ? 1 : 0));
        foreach ((int index, object? cell) in cells.Prepend(header).Index())
        {
            EnsureHeight(top + index, cell is string text ? text.Split('\n').Sum(line => LinesOf(line, column)) : 1);
        }
    }

    /// <summary>About how many lines a text fills once it is wrapped between its words.</summary>
    private int LinesOf(string text, int column)
    {
        (int room, int lines, int filled) = (widths[column] - 2, 1, 0);
        foreach (int word in text.Split(' ').Select(word => WidthOf(word, ColumnKind.Text)))
        {
            bool wraps = filled > 0 && filled + word > room;
            lines += (wraps ? 1 : 0) + ((word - 1) / room);
            filled = (wraps ? 0 : filled) + word + 1;
        }

        return lines;
    }

    /// <summary>Not every program fits a row to its wrapped text on opening.</summary>
    private void EnsureHeight(int row, int lines)
    {
        if (lines > heights.GetValueOrDefault(row, 1))
        {
            heights[row] = lines;
            sheet.Row(row).Height = Math.Min(lines * PointsInLine, TallestRow);
        }
    }

    private void EnsureWidth(int column, int letters)
    {
        widths[column] = Math.Clamp(Math.Max(letters, 2) + 2, widths.GetValueOrDefault(column), WidestColumn);
        sheet.Column(column).Width = widths[column];
    }
}
