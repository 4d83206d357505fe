using System.Security;
using static System.FormattableString;

namespace Credence.Formats;

/// <summary>Numbers the styles of a workbook as they come into use, and writes its styles.xml.</summary>
internal sealed class StyleTable
{
    /// <summary>Lower numbers are Excel's own.</summary>
    private const int FirstCustomFormat = 164;

    private readonly OrderedDictionary<CellStyle, int> styles = new() { [new CellStyle(CellRole.Plain)] = 0 };

    public int NumberOf(CellStyle style) =>
        styles.TryGetValue(style, out int number) ? number : styles[style] = styles.Count;

    public void Write(TextWriter xml)
    {
        string[] formats = [.. styles.Keys.Select(style => style.Format).Where(code => code != "General").Distinct()];
        List("numFmts", formats.Select(code =>
            Invariant($"""<numFmt numFmtId="{FormatNumber(code)}" formatCode="{SecurityElement.Escape(code)}"/>""")));
        List("fonts", Enum.GetValues<CellRole>().Select(Font));

        // The first two fills are fixed by Excel.
        List("fills", [Fill("none"), Fill("gray125"), Fill("solid", "1F3A5F"), Fill("solid", "E8EEF5")]);
        List("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]);
        List("cellStyleXfs", ["""<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>"""]);
        List("cellXfs", styles.Keys.Select(style => Style(style, FormatNumber(style.Format))));
        List("cellStyles", ["""<cellStyle name="Normal" xfId="0" builtinId="0"/>"""]);

        int FormatNumber(string code) => code == "General" ? 0 : FirstCustomFormat + formats.IndexOf(code);

        void List(string name, IEnumerable<string> items)
        {
            string[] all = [.. items];
            xml.Write(Invariant($"""<{name} count="{all.Length}">{string.Concat(all)}</{name}>"""));
        }
    }

    private static string Font(CellRole role)
    {
        string weight = role switch { CellRole.Plain => "", CellRole.Note => "<i/>", _ => "<b/>" };
        string size = role == CellRole.Title ? "16" : "11";
        string colour = role switch { CellRole.Header => "FFFFFF", CellRole.Warning => "B3261E", _ => "000000" };
        const string Face = """<name val="Calibri"/><family val="2"/>""";
        return $"""<font>{weight}<sz val="{size}"/><color rgb="FF{colour}"/>{Face}</font>""";
    }

    private static string Fill(string pattern, string? colour = null)
    {
        string foreground = colour is null ? "" : $"""<fgColor rgb="FF{colour}"/>""";
        return $"""<fill><patternFill patternType="{pattern}">{foreground}</patternFill></fill>""";
    }

    private static string Style(CellStyle style, int format)
    {
        int fill = style.Role switch { CellRole.Header => 2, CellRole.Shaded => 3, _ => 0 };
        string side = style.Alignment == CellAlignment.Right ? "right" : "left";
        string indent = style.Alignment == CellAlignment.Indented ? "1" : "0";
        string alignment = style.Alignment == CellAlignment.None
            ? ""
            : $"""<alignment horizontal="{side}" vertical="top" wrapText="1" indent="{indent}"/>""";
        return Invariant($"""<xf numFmtId="{format}" fontId="{style.Role:D}" fillId="{fill}" borderId="0" xfId="0" """)
            + $"""applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">{alignment}</xf>""";
    }
}
