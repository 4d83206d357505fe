using System.Globalization;
using System.Text;
using Spectre.Console;

namespace Credence.Cli.Terminal;

/// <summary>Makes any text fit to show: escaped for the terminal, and measured in its columns.</summary>
internal static class PlainText
{
    /// <summary>The text with every character that a terminal would obey spelt out, as in "\u001b".</summary>
    public static string Escape(string text) => text.Any(IsControl)
        ? string.Concat(text.Select(letter => IsControl(letter) ? $"\\u{(int)letter:x4}" : letter.ToString()))
        : text;

    /// <summary>The columns that escaped text fills: two for 漢, none for an accent that follows its letter.</summary>
    public static int Width(string text) => Ascii.IsValid(text) ? text.Length : text.GetCellWidth();

    /// <summary>Escaped text as one line or more of at most this width, broken at spaces if it can be.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        int start = 0;
        while (EndOfLine(text, start, width) is var end && end < text.Length)
        {
            int space = text.LastIndexOf(' ', end, end - start);
            lines.Add(text[start..(space > start ? space : end)]);
            start = space > start ? space + 1 : end;
        }

        return start < text.Length || lines.Count == 0 ? [.. lines, text[start..]] : lines;
    }

    /// <summary>Where a line that begins here is full. It takes whole characters, one at least.</summary>
    private static int EndOfLine(string text, int start, int width)
    {
        (int end, int filled) = (start, 0);
        while (end < text.Length)
        {
            string character = StringInfo.GetNextTextElement(text, end);
            filled += Width(character);
            if (filled > width && end > start)
            {
                break;
            }

            end += character.Length;
        }

        return end;
    }

    /// <summary>Control codes, line separators, and the marks that turn the rest of a line right to left.</summary>
    private static bool IsControl(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
