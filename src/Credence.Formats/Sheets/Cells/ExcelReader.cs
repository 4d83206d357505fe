using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Credence.Formats.Sheets;

/// <summary>Reads the sheets of an .xlsx or .xls file.</summary>
internal static class ExcelReader
{
    public const string HasPassword = "the workbook has a password; save a copy without one.";

    /// <param name="path">The file, for messages.</param>
    /// <param name="content">Its bytes.</param>
    /// <param name="archive">Its parts; null for an .xls file.</param>
    /// <param name="isWanted">Whether a sheet's rows are to be read.</param>
    public static List<Sheet> Read(string path, byte[] content, ZipArchive? archive, Func<Sheet, bool> isWanted)
    {
        // The library asks for Windows-1252 by number, which .NET knows only once it is told to.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(content));
            List<Sheet> sheets = [];
            for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                Sheet sheet = new(path, reader.Name, []) { IsHidden = reader.VisibleState is "hidden" or "veryhidden" };
                sheets.Add(isWanted(sheet)
                    ? WithRows(sheet, reader, archive is null ? null : XlsxMarkup.Of(archive, reader.Name))
                    : sheet);
            }

            return sheets;
        }
        catch (InvalidPasswordException error)
        {
            throw new InputException(path, HasPassword, error);
        }
    }

    private static Sheet WithRows(Sheet sheet, IExcelDataReader reader, XlsxMarkup? markup)
    {
        (int rowCount, int width) = markup?.Extent ?? (reader.RowCount, reader.FieldCount);
        WorkbookPart.RequireExtent(sheet, rowCount, width);
        ILookup<int, CellRange> mergesByTop = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        Dictionary<int, (Cell Value, int LastRow)> mergedDown = [];
        Cell[] cells = new Cell[width];
        List<Row> rows = [];
        for (int row = 0; row < rowCount && reader.Read(); row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = mergedDown.TryGetValue(column, out var above) && row <= above.LastRow ? above.Value
                    : markup is not null && markup.Cells.TryGetValue((row, column), out Cell stored) ? stored
                    : column < reader.FieldCount ? CellOf(reader, column)
                    : Cell.Blank;
            }

            foreach (CellRange range in mergesByTop[row].Where(range => range.FromColumn < cells.Length))
            {
                mergedDown[range.FromColumn] = (cells[range.FromColumn] with { IsMerged = true }, range.ToRow);
            }

            if (Array.Exists(cells, cell => !cell.IsBlank && !cell.IsMerged))
            {
                bool isHidden = reader.RowHeight == 0 || markup?.HiddenRows.Contains(row) == true;
                rows.Add(new Row(row + 1, cells[..(Array.FindLastIndex(cells, cell => !cell.IsBlank) + 1)], isHidden));
            }
        }

        return sheet with { Rows = rows };
    }

    private static Cell CellOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null or DBNull =>
            reader.GetCellError(column) is { } error ? new Cell(Shown(error), CellKind.Error) : Cell.Blank,
        bool truth => new Cell(truth ? "TRUE" : "FALSE"),
        TimeSpan span => TimeCells.Of(span),
        DateTime time => TimeCells.Of(time),
        DateTimeOffset moment => TimeCells.Of(moment.DateTime),
        (double or float or decimal or int or long) and var number => new Cell(
            Digits(
                Convert.ToDouble(number, CultureInfo.InvariantCulture),
                reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),
            CellKind.Number),
        object text => Cell.Typed(Convert.ToString(text, CultureInfo.InvariantCulture) ?? ""),
    };

    /// <summary>The 15 digits that Excel shows, with the zeros that a format such as 00000 puts in front.</summary>
    private static string Digits(double number, string? format) => number.ToString(
        format is ['0', ..] && format.All(letter => letter == '0') && double.IsInteger(number) ? format : "G15",
        CultureInfo.InvariantCulture);

    private static string Shown(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => Enum.IsDefined(error) ? $"#{error}!" : "an error",
    };
}
