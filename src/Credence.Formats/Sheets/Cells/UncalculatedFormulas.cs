using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Credence.Formats.Sheets;

/// <summary>
/// Finds the formulas that a program wrote into an .xlsx file without working them out. The library reads those as
/// empty cells, which would turn a load into nothing.
/// </summary>
internal static class UncalculatedFormulas
{
    /// <summary>Their rows and columns, from 0, by the name of the sheet.</summary>
    public static ILookup<string, (int Row, int Column)> In(ZipArchive archive)
    {
        XElement[] book = Elements(archive, "xl/workbook.xml");
        XElement[] links = Elements(archive, "xl/_rels/workbook.xml.rels");
        bool awaitsCalculation = book.Any(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
        return (
            from sheet in book
            where sheet.Name.LocalName == "sheet"
            join link in links on Attribute(sheet, "id") equals Attribute(link, "Id")
            let target = Attribute(link, "Target") ?? ""
            let formulas = Formulas(archive.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}")).ToList()

            // Some programs store 0 for every result, and ask Excel to calculate on opening.
            let areStandIns = awaitsCalculation && formulas.All(formula => formula.Result is null or "0")
            from formula in formulas
            where formula.Result is null || areStandIns
            select (Sheet: Attribute(sheet, "name") ?? "", formula.Cell))
            .ToLookup(found => found.Sheet, found => found.Cell);
    }

    private static IEnumerable<((int Row, int Column) Cell, string? Result)> Formulas(ZipArchiveEntry? part)
    {
        if (part is null)
        {
            yield break;
        }

        using XmlReader xml = Open(part);
        (string? address, string? type) = (null, null);
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                (address, type) = (xml.GetAttribute("r"), xml.GetAttribute("t"));
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "f" } && address is not null)
            {
                xml.Skip();
                string? result = xml.LocalName is "v" or "is" ? xml.ReadInnerXml() : null;
                yield return (Position(address), result == "" && type != "str" ? null : result);
            }
            else if (xml is { NodeType: XmlNodeType.EndElement, LocalName: "sheetData" })
            {
                yield break;
            }
        }
    }

    private static (int Row, int Column) Position(string address) => (
        address.Where(char.IsAsciiDigit).Aggregate(0, (row, digit) => (row * 10) + (digit - '0')) - 1,
        address.Where(char.IsAsciiLetter).Aggregate(0, (column, letter) => (column * 26) + (letter - 'A' + 1)) - 1);

    private static XElement[] Elements(ZipArchive archive, string name)
    {
        using XmlReader? xml = archive.GetEntry(name) is { } part ? Open(part) : null;
        return xml is null ? [] : [.. XElement.Load(xml).Descendants()];
    }

    private static XmlReader Open(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(), new XmlReaderSettings { CloseInput = true, IgnoreWhitespace = true });

    // By local name, since strict and transitional workbooks differ in their namespaces.
    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;
}
