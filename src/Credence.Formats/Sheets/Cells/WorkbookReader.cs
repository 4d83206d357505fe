using System.IO.Compression;

namespace Credence.Formats.Sheets;

/// <summary>Reads the sheets of an .xlsx, .xls or .ods file.</summary>
internal static class WorkbookReader
{
    public const int MostMegabytes = 250;

    /// <summary>The sheets. A hidden one has no rows, unless it is the one that the user has named.</summary>
    public static List<Sheet> Read(string path, byte[] content, string? named)
    {
        try
        {
            using ZipArchive? archive = content[0] == 'P' ? new(new MemoryStream(content)) : null;
            RequireSize(path, (archive?.Entries.Sum(part => (double)part.Length) ?? content.Length) / 1e6);
            List<Sheet> sheets =
                archive is null || !OdsReader.Holds(archive) ? ExcelReader.Read(path, content, archive, IsWanted)
                : OdsReader.HasPassword(archive) ? throw new InputException(path, ExcelReader.HasPassword)
                : OdsReader.Read(path, archive, IsWanted);
            return sheets.Count > 0 ? sheets : throw new InvalidDataException();
        }
        catch (Exception error) when (error is not (InputException or OutOfMemoryException))
        {
            // Damage surfaces as almost any kind of exception, from the archive, the XML or the library.
            throw new InputException(
                path, "this is a damaged workbook, or another kind of file; save it again as .xlsx or .csv.", error);
        }

        bool IsWanted(Sheet sheet) =>
            !sheet.IsHidden || string.Equals(sheet.Name, named, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Refuses too large a workbook before it is unpacked.</summary>
    private static void RequireSize(string path, double megabytes)
    {
        if (megabytes > MostMegabytes)
        {
            throw new InputException(
                path,
                $"the workbook unpacks to {Math.Ceiling(megabytes)} MB, over the limit of {MostMegabytes} MB; "
                + "remove the sheets that are not needed, or save them as CSV.");
        }
    }
}
