using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Credence.Formats.Sheets;

/// <summary>Reads the sheets of an .xlsx or .xls file.</summary>
internal static class WorkbookReader
{
    public const int MostMegabytes = 250;
    public const int MostCells = 100_000_000;

    public static List<Sheet> Read(string path, byte[] content)
    {
        try
        {
            ILookup<string, (int Row, int Column)>? uncalculated = Inspect(path, content);

            // The library asks for Windows-1252 by number, which .NET knows only once it is told to.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(new MemoryStream(content));
            List<Sheet> sheets = [];
            for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
            {
                sheets.Add(ReadSheet(path, reader, uncalculated?[reader.Name] ?? []));
            }

            return sheets.Count > 0 ? sheets : throw new InvalidDataException();
        }
        catch (InvalidPasswordException error)
        {
            throw new InputException(path, "the workbook has a password; save a copy without one.", error);
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // Damage surfaces as almost any kind of exception, from the archive, the XML or the library.
            throw new InputException(
                path, "this is a damaged workbook, or another kind of file; save it again as .xlsx or .csv.", error);
        }
    }

    /// <summary>Refuses too large a workbook before it is unpacked, and finds formulas without a result.</summary>
    private static ILookup<string, (int Row, int Column)>? Inspect(string path, byte[] content)
    {
        using ZipArchive? archive = content[0] == 'P' ? new(new MemoryStream(content)) : null;
        double megabytes = (archive?.Entries.Sum(entry => (double)entry.Length) ?? content.Length) / 1e6;
        return megabytes > MostMegabytes
            ? throw new InputException(
                path,
                $"the workbook unpacks to {Math.Ceiling(megabytes)} MB, over the limit of {MostMegabytes} MB; "
                + "remove the sheets that are not needed, or save them as CSV.")
            : archive is null ? null : UncalculatedFormulas.In(archive);
    }

    private static Sheet ReadSheet(
        string path, IExcelDataReader reader, IEnumerable<(int Row, int Column)> uncalculated)
    {
        Sheet sheet = new(path, reader.Name, []) { IsHidden = reader.VisibleState is "hidden" or "veryhidden" };
        if ((long)reader.RowCount * reader.FieldCount > MostCells)
        {
            throw new InputException(
                sheet.Place,
                $"it reaches to cell {Sheet.Letters(reader.FieldCount - 1)}{reader.RowCount}, over the limit of "
                + $"{MostCells / 1_000_000} million cells; delete the unused rows and columns.");
        }

        HashSet<(int, int)> withoutResult = [.. uncalculated];
        ILookup<int, CellRange> mergesByTop = (reader.MergeCells ?? []).ToLookup(range => range.FromRow);
        Dictionary<int, (Cell Value, int LastRow)> mergedDown = [];
        Cell[] cells = new Cell[reader.FieldCount];
        List<Row> rows = [];
        for (int row = 0; reader.Read(); row++)
        {
            for (int column = 0; column < cells.Length; column++)
            {
                cells[column] = withoutResult.Contains((row, column)) ? new Cell("=…", CellKind.Uncalculated)
                    : mergedDown.TryGetValue(column, out var above) && row <= above.LastRow ? above.Value
                    : CellOf(reader, column);
            }

            foreach (CellRange range in mergesByTop[row].Where(range => range.FromColumn < cells.Length))
            {
                mergedDown[range.FromColumn] = (cells[range.FromColumn] with { IsMerged = true }, range.ToRow);
            }

            if (Array.Exists(cells, cell => !cell.IsBlank && !cell.IsMerged))
            {
                int width = Array.FindLastIndex(cells, cell => !cell.IsBlank) + 1;
                rows.Add(new Row(row + 1, cells[..width], IsHidden: reader.RowHeight == 0));
            }
        }

        return sheet with { Rows = rows };
    }

    private static Cell CellOf(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        null => reader.GetCellError(column) is { } error ? new Cell(Shown(error), CellKind.Error) : Cell.Blank,
        string text => Cell.Typed(text),
        bool truth => new Cell(truth ? "TRUE" : "FALSE"),
        TimeSpan span => new Cell(Clock(span)),

        // A time alone is stored as a time on the first day of the workbook's calendar.
        DateTime { Year: <= 1900 } time => new Cell(Clock(time - new DateTime(1899, 12, 31))),
        DateTime { Year: 1904 } time => new Cell(Clock(time - new DateTime(1904, 1, 1))),
        DateTime time => new Cell(
            Dates.Name(DateOnly.FromDateTime(time)) + (time == time.Date ? "" : $" {Clock(time.TimeOfDay)}")),
        object number => new Cell(
            Digits(
                Convert.ToDouble(number, CultureInfo.InvariantCulture),
                reader.GetNumberFormatString(column, CultureInfo.InvariantCulture)),
            CellKind.Number),
    };

    /// <summary>The 15 digits that Excel shows, with the zeros that a format such as 00000 puts in front.</summary>
    private static string Digits(double number, string? format) => number.ToString(
        format is ['0', ..] && format.All(letter => letter == '0') && double.IsInteger(number) ? format : "G15",
        CultureInfo.InvariantCulture);

    private static string Clock(TimeSpan time)
    {
        long seconds = (long)Math.Round(time.TotalSeconds);
        return FormattableString.Invariant($"{seconds / 3600:00}:{seconds / 60 % 60:00}")
            + (seconds % 60 == 0 ? "" : FormattableString.Invariant($":{seconds % 60:00}"));
    }

    private static string Shown(CellError error) => error switch
    {
        CellError.DIV0 => "#DIV/0!",
        CellError.NA => "#N/A",
        CellError.NAME => "#NAME?",
        _ => $"#{error}!",
    };
}
