using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Credence.Formats.Sheets;

/// <summary>Reads the sheets of an OpenDocument workbook, a row at a time.</summary>
internal sealed class OdsReader(Sheet sheet)
{
    /// <summary>As in a spreadsheet program. A file may repeat a row or a cell any number of times.</summary>
    private const int MostRows = 1 << 20, MostColumns = 1 << 14, MostSpaces = 100;

    private static readonly XNamespace Table = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static readonly XNamespace Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static readonly XNamespace Text = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private static readonly XNamespace Style = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";
    private static readonly XNamespace Calc = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    private readonly List<Row> rows = [];
    private readonly Dictionary<int, (Cell Value, long LastRow)> mergedDown = [];
    private long rowCount;
    private int width;

    public static bool Holds(ZipArchive archive) => archive.GetEntry("content.xml") is not null || HasPassword(archive);

    public static bool HasPassword(ZipArchive archive)
    {
        using XmlReader? xml = archive.GetEntry("META-INF/manifest.xml") is { } part ? WorkbookPart.Open(part) : null;
        return xml is not null
            && XElement.Load(xml).Descendants().Any(each => each.Name.LocalName == "encryption-data");
    }

    /// <param name="path">The file, for messages.</param>
    /// <param name="archive">Its parts.</param>
    /// <param name="isWanted">Whether a sheet's rows are to be read.</param>
    public static List<Sheet> Read(string path, ZipArchive archive, Func<Sheet, bool> isWanted)
    {
        using XmlReader xml = WorkbookPart.Open(archive.GetEntry("content.xml")!);
        HashSet<string?> hiddenStyles = [];
        List<Sheet> sheets = [];
        (string? style, bool isSpreadsheet) = (null, false);
        while (xml.Read())
        {
            isSpreadsheet |= IsAt(xml, Office + "spreadsheet");
            style = IsAt(xml, Style + "style") ? xml.GetAttribute("name", Style.NamespaceName) : style;
            if (IsAt(xml, Style + "table-properties") && xml.GetAttribute("display", Table.NamespaceName) == "false")
            {
                hiddenStyles.Add(style);
            }
            else if (isSpreadsheet && IsAt(xml, Table + "table"))
            {
                Sheet found = new(path, xml.GetAttribute("name", Table.NamespaceName) ?? "", [])
                {
                    IsHidden = hiddenStyles.Contains(xml.GetAttribute("style-name", Table.NamespaceName)),
                };
                using XmlReader table = xml.ReadSubtree();
                sheets.Add(isWanted(found) ? new OdsReader(found).Read(table) : found);
            }
        }

        return sheets;
    }

    private static bool IsAt(XmlReader xml, XName name) =>
        xml.NodeType == XmlNodeType.Element && xml.LocalName == name.LocalName
            && xml.NamespaceURI == name.NamespaceName;

    private static int Count(XElement element, XName attribute) => Math.Max(1, (int?)element.Attribute(attribute) ?? 1);

    private static Cell CellOf(XElement cell)
    {
        string shown = string.Join('\n', cell.Elements(Text + "p").Select(paragraph => Shown(paragraph, new())));
        string? type = (string?)cell.Attribute(Office + "value-type");
        return type switch
        {
            _ when (string?)cell.Attribute(Calc + "value-type") == "error" => new Cell(shown, CellKind.Error),
            "float" or "currency" or "percentage" => new Cell(
                shown is ['0', _, ..] && shown.All(char.IsAsciiDigit)
                    ? shown
                    : XmlConvert.ToDouble(Value("value")).ToString("G15", CultureInfo.InvariantCulture),
                CellKind.Number),
            "date" or "time" => TimeCells.OfIso(Value($"{type}-value")),
            "boolean" => new Cell(Value("boolean-value") == "true" ? "TRUE" : "FALSE"),
            null when cell.Attribute(Table + "formula") is not null && !cell.Elements(Text + "p").Any() =>
                Cell.Uncalculated,
            _ => Cell.Typed(shown == "" ? Value("string-value") : shown),
        };

        string Value(string name) => (string?)cell.Attribute(Office + name) ?? "";
    }

    private static StringBuilder Shown(XElement paragraph, StringBuilder text)
    {
        foreach (XNode node in paragraph.DescendantNodes())
        {
            text.Append(node switch
            {
                XText words => words.Value,
                XElement { Name.LocalName: "s" } spaces =>
                    new string(' ', Math.Min(Count(spaces, Text + "c"), MostSpaces)),
                XElement { Name.LocalName: "tab" } => "\t",
                XElement { Name.LocalName: "line-break" } => "\n",
                _ => "",
            });
        }

        return text;
    }

    private Sheet Read(XmlReader xml)
    {
        for (xml.Read(); !xml.EOF;)
        {
            if (IsAt(xml, Table + "table-row"))
            {
                Add((XElement)XNode.ReadFrom(xml));
            }
            else
            {
                xml.Read();
            }
        }

        return sheet with { Rows = rows };
    }

    private void Add(XElement row)
    {
        long first = rowCount + 1;
        rowCount += Count(row, Table + "number-rows-repeated");
        Cell[] cells = CellsOf(row, first);
        if (Array.Exists(cells, cell => !cell.IsBlank && !cell.IsMerged))
        {
            width = Math.Max(width, cells.Length);
            WorkbookPart.RequireExtent(sheet, rowCount, width);
            bool isHidden = (string?)row.Attribute(Table + "visibility") is "collapse" or "filter";
            for (long number = first; number <= rowCount; number++)
            {
                rows.Add(number <= MostRows ? new Row((int)number, cells, isHidden) : throw new InvalidDataException());
            }
        }
    }

    /// <summary>The cells up to the last that holds anything.</summary>
    private Cell[] CellsOf(XElement row, long number)
    {
        List<Cell> cells = [];
        long column = 0;
        foreach (XElement element in row.Elements().Where(each => each.Name.Namespace == Table))
        {
            bool isCovered = element.Name.LocalName == "covered-table-cell";
            Cell own = isCovered ? Cell.Blank : CellOf(element);
            long end = column + Count(element, Table + "number-columns-repeated");
            long last = isCovered || !own.IsBlank ? Math.Min(end, MostColumns) : 0;
            for (int index = (int)Math.Min(column, MostColumns); index < last; index++)
            {
                Cell cell = isCovered && mergedDown.TryGetValue(index, out var above) && number <= above.LastRow
                    ? above.Value
                    : own;
                if (Count(element, Table + "number-rows-spanned") is > 1 and int span)
                {
                    mergedDown[index] = (own with { IsMerged = true }, number + span - 1);
                }

                if (!cell.IsBlank)
                {
                    cells.AddRange([.. Enumerable.Repeat(Cell.Blank, index - cells.Count), cell]);
                }
            }

            column = end;
        }

        return [.. cells];
    }
}
