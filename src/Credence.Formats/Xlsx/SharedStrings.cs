using System.Security;
using System.Text.RegularExpressions;

namespace Credence.Formats;

/// <summary>Numbers the texts of a workbook as they come into use, and writes its sharedStrings.xml.</summary>
internal sealed partial class SharedStrings
{
    private readonly OrderedDictionary<string, int> texts = [];

    /// <param name="text">Text with no character that XML forbids.</param>
    public int NumberOf(string text) => texts.TryGetValue(text, out int number) ? number : texts[text] = texts.Count;

    public void Write(TextWriter xml)
    {
        foreach (string text in texts.Keys)
        {
            string escaped = SecurityElement.Escape(LetterCode().Replace(text, "_x005F_"));
            xml.Write($"""<si><t xml:space="preserve">{escaped}</t></si>""");
        }
    }

    /// <summary>Excel reads "_x0041_" as "A", unless its first underscore is itself written so.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex LetterCode();
}
