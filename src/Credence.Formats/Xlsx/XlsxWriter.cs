using System.IO.Compression;
using static System.FormattableString;

namespace Credence.Formats;

/// <summary>Writes sheets as an .xlsx package in one pass, to a stream that need not seek.</summary>
internal static class XlsxWriter
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = $"{Schemas}/spreadsheetml/2006/main";
    private const string Relations = $"{Schemas}/officeDocument/2006/relationships";

    public static void Write(IReadOnlyList<Worksheet> sheets, Stream stream)
    {
        using ZipArchive package = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        (string Path, string Type)[] parts =
        [
            .. sheets.Select((_, index) => (Invariant($"worksheets/sheet{index + 1}.xml"), "worksheet")),
            ("styles.xml", "styles"),
            ("sharedStrings.xml", "sharedStrings"),
        ];
        WriteContentTypes(package, [("workbook.xml", "sheet.main"), .. parts]);
        WriteRelations(package, "_rels/.rels", [("xl/workbook.xml", "officeDocument")]);
        WriteRelations(package, "xl/_rels/workbook.xml.rels", parts);
        WritePart(package, "xl/workbook.xml", "workbook", Main, xml => WriteWorkbook(sheets, xml));

        (StyleTable styles, SharedStrings strings) = (new(), new());
        foreach ((Worksheet sheet, (string path, _)) in sheets.Zip(parts))
        {
            WritePart(package, $"xl/{path}", "worksheet", Main, xml =>
                new WorksheetWriter(sheet, styles, strings, xml).Write());
        }

        WritePart(package, "xl/styles.xml", "styleSheet", Main, styles.Write);
        WritePart(package, "xl/sharedStrings.xml", "sst", Main, strings.Write);
    }

    private static void WritePart(ZipArchive package, string path, string root, string space, Action<TextWriter> body)
    {
        using Stream part = package.CreateEntry(path, CompressionLevel.Fastest).Open();
        TextOutput.ToStream(part, xml =>
        {
            xml.Write($"""<?xml version="1.0" encoding="UTF-8" standalone="yes"?><{root} xmlns="{space}">""");
            body(xml);
            xml.Write($"</{root}>");
        });
    }

    private static void WriteContentTypes(ZipArchive package, (string Path, string Type)[] parts) =>
        WritePart(package, "[Content_Types].xml", "Types", $"{Schemas}/package/2006/content-types", xml =>
        {
            const string Vendor = "application/vnd.openxmlformats";
            xml.Write($"""<Default Extension="rels" ContentType="{Vendor}-package.relationships+xml"/>""");
            xml.Write("""<Default Extension="xml" ContentType="application/xml"/>""");
            foreach ((string path, string type) in parts)
            {
                string content = $"{Vendor}-officedocument.spreadsheetml.{type}+xml";
                xml.Write($"""<Override PartName="/xl/{path}" ContentType="{content}"/>""");
            }
        });

    private static void WriteRelations(ZipArchive package, string path, (string Path, string Type)[] targets) =>
        WritePart(package, path, "Relationships", $"{Schemas}/package/2006/relationships", xml =>
        {
            foreach ((int index, (string target, string type)) in targets.Index())
            {
                xml.Write(Invariant(
                    $"""<Relationship Id="rId{index + 1}" Type="{Relations}/{type}" Target="{target}"/>"""));
            }
        });

    private static void WriteWorkbook(IReadOnlyList<Worksheet> sheets, TextWriter xml)
    {
        xml.Write($"""<bookViews><workbookView/></bookViews><sheets xmlns:r="{Relations}">""");
        foreach ((int index, Worksheet sheet) in sheets.Index())
        {
            xml.Write(Invariant($"""<sheet name="{sheet.Name}" sheetId="{index + 1}" r:id="rId{index + 1}"/>"""));
        }

        string names = string.Concat(sheets.SelectMany(DefinedNames));
        xml.Write(names == "" ? "</sheets>" : $"</sheets><definedNames>{names}</definedNames>");
    }

    /// <summary>Excel keeps a sheet's filter, print area and repeated rows as names of the workbook.</summary>
    private static IEnumerable<string> DefinedNames(Worksheet sheet, int index)
    {
        if (sheet.FrozenColumns is not null)
        {
            yield return Name("_FilterDatabase", UpTo(sheet.Widths.Count), hidden: 1);
            yield return Name("Print_Titles", "$1:$1");
        }

        if (sheet.PrintedColumns is { } printed)
        {
            yield return Name("Print_Area", UpTo(printed));
        }

        string UpTo(int column) => Invariant($"$A$1:${Worksheet.ColumnName(column)}${sheet.RowCount}");

        string Name(string name, string range, int hidden = 0) =>
            Invariant($"""<definedName name="_xlnm.{name}" localSheetId="{index}" hidden="{hidden}">""")
            + $"'{sheet.Name}'!{range}</definedName>";
    }
}
