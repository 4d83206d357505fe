using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace Credence.Formats;

/// <summary>Writes the XML of one sheet, laid out to print one A4 page wide. The schema fixes the order.</summary>
internal sealed class WorksheetWriter(Worksheet sheet, StyleTable styles, SharedStrings strings, TextWriter xml)
{
    private const string PageSetup = """
        <pageMargins left="0.4" right="0.4" top="0.5" bottom="0.7" header="0.5" footer="0.3"/>
        <pageSetup paperSize="9" orientation="landscape" fitToWidth="1" fitToHeight="0"/>
        <headerFooter><oddFooter>&amp;C&amp;P</oddFooter></headerFooter>
        """;

    /// <summary>What Excel adds to a column's letters for its margins.</summary>
    private const double Padding = 0.71;

    private readonly string[] columns = [.. Enumerable.Range(1, sheet.Widths.Count).Select(Worksheet.ColumnName)];
    private readonly StringBuilder line = new();

    public void Write()
    {
        string range = Invariant($"A1:{columns[^1]}{sheet.RowCount}");
        xml.Write($"""<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><dimension ref="{range}"/>""");
        xml.Write($"""<sheetViews><sheetView workbookViewId="0">{Pane()}</sheetView></sheetViews>""");
        xml.Write("""<sheetFormatPr defaultRowHeight="15"/><cols>""");
        foreach ((int index, int width) in sheet.Widths.Index())
        {
            xml.Write(Invariant(
                $"""<col min="{index + 1}" max="{index + 1}" width="{width + Padding}" customWidth="1"/>"""));
        }

        xml.Write("</cols><sheetData>");
        foreach ((int index, WorksheetRow row) in sheet.Rows.Index())
        {
            WriteRow(index + 1, row);
        }

        xml.Write("</sheetData>");
        xml.Write(sheet.FrozenColumns is null ? "" : $"""<autoFilter ref="{range}"/>""");
        xml.Write(PageSetup);
        WritePageBreaks();
    }

    private string Pane()
    {
        if (sheet.FrozenColumns is not { } frozen)
        {
            return "";
        }

        string split = frozen > 0
            ? Invariant($"xSplit=\"{frozen}\" activePane=\"bottomRight\"")
            : "activePane=\"bottomLeft\"";
        return $"""<pane {split} ySplit="1" topLeftCell="{Worksheet.ColumnName(frozen + 1)}2" state="frozen"/>""";
    }

    private void WriteRow(int number, WorksheetRow row)
    {
        CultureInfo plain = CultureInfo.InvariantCulture;
        line.Clear().Append(plain, $"<row r=\"{number}\"");
        line.Append(row.Height is { } height ? Invariant($" ht=\"{height}\" customHeight=\"1\">") : ">");
        for (int column = 0; column < row.Cells.Length; column++)
        {
            (object? value, CellStyle style) = row.Cells[column];
            if (value is not null || style.Role == CellRole.Shaded)
            {
                line.Append(plain, $"<c r=\"{columns[column]}{number}\" s=\"{styles.NumberOf(style)}\"");
                _ = value switch
                {
                    string text => line.Append(plain, $" t=\"s\"><v>{strings.NumberOf(text)}</v></c>"),
                    double figure => line.Append(plain, $"><v>{figure}</v></c>"),
                    _ => line.Append("/>"),
                };
            }
        }

        xml.Write(line.Append("</row>"));
    }

    private void WritePageBreaks()
    {
        int[] rows = [.. sheet.PageBreaks.Take(Worksheet.MostPageBreaks)];
        if (rows.Length > 0)
        {
            xml.Write(Invariant($"""<rowBreaks count="{rows.Length}" manualBreakCount="{rows.Length}">"""));
            Array.ForEach(rows, row => xml.Write(Invariant($"""<brk id="{row}" max="16383" man="1"/>""")));
            xml.Write("</rowBreaks>");
        }
    }
}
