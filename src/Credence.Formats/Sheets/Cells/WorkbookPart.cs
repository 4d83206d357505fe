using System.IO.Compression;
using System.Xml;

namespace Credence.Formats.Sheets;

/// <summary>What the readers of .xlsx and .ods files share.</summary>
internal static class WorkbookPart
{
    public const int MostCells = 100_000_000;

    public static XmlReader Open(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true });

    /// <exception cref="InputException">The sheet's values reach too far.</exception>
    public static void RequireExtent(Sheet sheet, long rows, int columns)
    {
        if (rows * columns > MostCells)
        {
            throw new InputException(
                sheet.Place,
                $"it reaches to cell {Sheet.Letters(columns - 1)}{rows}, over the limit of "
                + $"{MostCells / 1_000_000} million cells; delete the unused rows and columns.");
        }
    }
}
