using System.Text;

namespace Credence.Formats.Sheets;

/// <summary>Opens a workbook or a CSV file, told from its content.</summary>
internal static class SheetFile
{
    private const int WesternCodePage = 1252;

    public static bool IsWorkbook(ReadOnlySpan<byte> content) =>
        content is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The text of a file that is not Unicode, in the encoding asked for or else the usual one.</summary>
    public static string LegacyText(byte[] content, SheetOptions options) => LegacyEncoding(options).GetString(content);

    public static Encoding LegacyEncoding(SheetOptions options) =>
        options.Encoding ?? CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage) ?? Encoding.Latin1;

    public static Sheet ParseCsv(string? path, string text, int mostRows = int.MaxValue) =>
        CsvSheet.Read(path, text, row => HeaderRow.Score(row, TableKind.Orders), mostRows);

    public static List<Sheet> Open(
        string path, byte[] content, SheetOptions options, ReadLog log, int mostRows = int.MaxValue)
    {
        if (IsWorkbook(content))
        {
            return WorkbookReader.Read(path, content, options.Sheet);
        }

        if (!SourceText.IsLegacy(content))
        {
            return [ParseCsv(path, SourceText.Decode(path, content).Whole.ToString(), mostRows)];
        }

        Sheet sheet = ParseCsv(path, LegacyText(content, options), mostRows);
        WarnOfLegacyText(path, sheet.Rows, options, log);
        return [sheet];
    }

    public static void WarnOfLegacyText(string path, IEnumerable<Row> rows, SheetOptions options, ReadLog log)
    {
        string? sample = rows.SelectMany(row => row.Cells).Select(cell => cell.Text)
            .FirstOrDefault(text => !Ascii.IsValid(text));
        if (options.Encoding is null && sample is not null)
        {
            log.Warn(
                path,
                $"it is not UTF-8, and was read as Windows-1252. If {Spelling.Quote(sample)} looks wrong, "
                + "give --encoding, such as windows-1250.");
        }
    }
}
