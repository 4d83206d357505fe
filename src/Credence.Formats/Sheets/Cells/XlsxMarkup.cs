using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace Credence.Formats.Sheets;

/// <summary>
/// What the XML of a sheet says, and the library misses or changes. It reads new kinds of error and formulas without a
/// result as empty, turns text with a time format into a moment of today, and counts cells that have only a format.
/// </summary>
internal sealed class XlsxMarkup
{
    private readonly List<(int Row, int Column)> zeroResults = [];
    private bool hasOtherResults;

    private XlsxMarkup(ZipArchiveEntry part, bool awaitsCalculation)
    {
        using XmlReader xml = WorkbookPart.Open(part);
        (int row, int column) = (-1, -1);
        while (xml.Read() && xml is not { NodeType: XmlNodeType.EndElement, LocalName: "sheetData" })
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                row = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) - 1 : row + 1;
                column = -1;
                if (xml.GetAttribute("hidden") is "1" or "true")
                {
                    HiddenRows.Add(row);
                }
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                column = xml.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                ReadCell(xml, row, column);
            }
        }

        // Some programs store 0 for every result, and ask Excel to calculate on opening.
        foreach ((int, int) position in awaitsCalculation && !hasOtherResults ? zeroResults : [])
        {
            Cells[position] = Cell.Uncalculated;
        }
    }

    /// <summary>The cells to take in place of the library's, by row and column from 0.</summary>
    public Dictionary<(int Row, int Column), Cell> Cells { get; } = [];

    public HashSet<int> HiddenRows { get; } = [];

    /// <summary>How far the cells that hold anything reach.</summary>
    public (int Rows, int Columns) Extent { get; private set; }

    /// <summary>The markup of the sheet with this name; null if the workbook does not keep it as XML.</summary>
    public static XlsxMarkup? Of(ZipArchive archive, string name)
    {
        XElement[] book = Elements(archive, "xl/workbook.xml");
        bool awaitsCalculation = book.Any(element => Attribute(element, "fullCalcOnLoad") is "1" or "true");
        ZipArchiveEntry? part = (
            from sheet in book
            where sheet.Name.LocalName == "sheet" && Attribute(sheet, "name") == name
            join link in Elements(archive, "xl/_rels/workbook.xml.rels")
                on Attribute(sheet, "id") equals Attribute(link, "Id")
            let target = Attribute(link, "Target") ?? ""
            select archive.GetEntry(target.StartsWith('/') ? target[1..] : $"xl/{target}")).FirstOrDefault();
        return part is null ? null : new XlsxMarkup(part, awaitsCalculation);
    }

    private static int ColumnOf(string address) => address.Where(char.IsAsciiLetter)
        .Aggregate(0, (column, letter) => (column * 26) + (char.ToUpperInvariant(letter) - 'A' + 1)) - 1;

    private static XElement[] Elements(ZipArchive archive, string name)
    {
        using XmlReader? xml = archive.GetEntry(name) is { } part ? WorkbookPart.Open(part) : null;
        return xml is null ? [] : [.. XElement.Load(xml).Descendants()];
    }

    // By local name, since strict and transitional workbooks differ in their namespaces.
    private static string? Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    /// <summary>Whether a cell has a formula, and its stored value. The reader is left at the cell's end.</summary>
    private static (bool HasFormula, string? Value) Content(XmlReader xml)
    {
        (bool hasFormula, string? value, string element) = (false, null, "");
        bool isPhonetic = false;
        for (int depth = xml.Depth; !(xml.IsEmptyElement && xml.Depth == depth) && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                element = xml.LocalName;
                hasFormula |= element == "f";
                isPhonetic |= element == "rPh";
                value ??= element is "v" or "is" ? "" : null;
            }
            else if (xml.NodeType == XmlNodeType.EndElement)
            {
                element = "";
            }
            else if (element is "v" or "t" && !isPhonetic)
            {
                value += xml.Value;
            }
        }

        return (hasFormula, value);
    }

    private void ReadCell(XmlReader xml, int row, int column)
    {
        (string? type, bool hasFormat) = (xml.GetAttribute("t"), xml.GetAttribute("s") is not (null or "0"));
        (bool hasFormula, string? value) = Content(xml);
        if (hasFormula || !string.IsNullOrEmpty(value))
        {
            Extent = (Math.Max(Extent.Rows, row + 1), Math.Max(Extent.Columns, column + 1));
        }

        bool lacksResult = hasFormula && (value is null || (value == "" && type != "str"));
        hasOtherResults |= hasFormula && !lacksResult && value != "0";
        if (hasFormula && value == "0")
        {
            zeroResults.Add((row, column));
        }

        Cell? cell = lacksResult ? Cell.Uncalculated : value is null or "" ? null : type switch
        {
            "e" => new Cell(value, CellKind.Error),
            "d" => TimeCells.OfIso(value),
            "str" or "inlineStr" when hasFormat && value.Any(char.IsDigit) => Cell.Typed(XmlConvert.DecodeName(value)),
            _ => null,
        };
        if (cell is { } found)
        {
            Cells[(row, column)] = found;
        }
    }
}
