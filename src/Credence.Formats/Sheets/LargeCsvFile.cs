using System.Text;

namespace Credence.Formats.Sheets;

/// <summary>Opens a CSV file that is too large to hold, so that all its rows are later rows.</summary>
internal static class LargeCsvFile
{
    /// <summary>Enough for a matrix's row of labels, which shows the encoding and the separator.</summary>
    private const int HeadBytes = 1 << 20;

    /// <summary>Null for what must be read whole: a small file, a pipe, a workbook, UTF-16 or UTF-32.</summary>
    public static Sheet? Open(InputSource? source, SheetOptions options, ReadLog log)
    {
        if (source is not { IsFile: true, Name: var path } || !IsLarge(path))
        {
            return null;
        }

        byte[] head = new byte[HeadBytes];
        source.Read(file => file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false));
        if (SheetFile.IsWorkbook(head) || head.Contains((byte)0))
        {
            return null;
        }

        // The last character may be cut in two.
        bool isLegacy = SourceText.IsLegacy(head.AsSpan(..(head.AsSpan().LastIndexOfAnyInRange<byte>(0, 127) + 1)));
        Encoding encoding = isLegacy ? SheetFile.LegacyEncoding(options) : Encoding.UTF8;
        (char separator, int start) = CsvSheet.Layout(encoding.GetString(head).TrimStart('\uFEFF'), _ => 0);
        Sheet sheet = new(path, null, []) { Separator = separator };
        IEnumerable<Row> rows = CsvSheet.Rows(
            sheet, () => new StreamReader(new FileStream(InputFile.Open(path), FileAccess.Read), encoding), start);
        if (isLegacy)
        {
            SheetFile.WarnOfLegacyText(path, rows, options, log);
        }

        return sheet with { LaterRows = rows };
    }

    private static bool IsLarge(string path) => File.Exists(path)
        && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path))
            is FileInfo { Exists: true, Length: > HeadBytes };
}
