using System.Globalization;
using System.Text;

namespace Credence.Formats;

/// <summary>Cells as text.</summary>
internal static class CellText
{
    /// <summary>A time as "HH:MM", whose hours may pass 24, and any other number in plain digits.</summary>
    public static string Of(double number, ColumnKind kind) => kind == ColumnKind.Clock
        ? FormattableString.Invariant($"{(long)number / 60:00}:{(long)number % 60:00}")
        : number.ToString("0.###############", CultureInfo.InvariantCulture);

    /// <summary>
    /// The text with whatever XML forbids or a terminal obeys spelt out, as in "\u001b". Tabs and line breaks stay.
    /// </summary>
    public static string Printable(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        StringBuilder printable = new(text.Length);
        foreach (Rune letter in text.Replace("\r\n", "\n", StringComparison.Ordinal).EnumerateRunes())
        {
            bool isUnfit =
                Rune.IsControl(letter) ? letter.Value is not ('\t' or '\n') : letter.Value is 0xfffe or 0xffff;
            printable.Append(isUnfit ? $"\\u{letter.Value:x4}" : letter.ToString());
        }

        return printable.ToString();
    }
}
