using System.Text;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary>Splits a line of a file of flags. It takes what was copied from a command line, and plainer text.</summary>
/// <remarks>
/// A value runs to the next flag, so spaces need no quotes. A quote opens only at the start of a word or after "=",
/// so "d'articles" needs none either. A backslash is an ordinary letter, as Windows paths need,
/// except in a shell's spelling of a quote within quotes.
/// </remarks>
internal static class FlagFileSyntax
{
    /// <summary>Each flag on the line with its value, which is null if there is none.</summary>
    /// <exception cref="InputException">A quote is not closed, or the line does not begin with a flag.</exception>
    public static List<(string Name, string? Value)> Split(string line)
    {
        List<(string Name, string? Value)> flags = [];
        ReadOnlySpan<char> rest = WithoutContinuation(line.Trim());
        while (rest.TrimStart() is [not '#', ..] next)
        {
            string gap = rest[..^next.Length].ToString();
            rest = next;
            string word = TakeWord(ref rest);
            if (next is ['-', '-', ..] || (next is ['-', char letter, ..] && char.IsAsciiLetter(letter)))
            {
                string[] sides = word.Split('=', 2);
                flags.Add((sides[0], sides.ElementAtOrDefault(1)));
            }
            else
            {
                (string name, string? value) = flags.Count > 0 ? flags[^1] : throw new InputException(
                    "",
                    $"{Spelling.Quote(word)} is not a flag; begin each line with one, as in --capacity 700, "
                    + "or with # for a comment.");
                flags[^1] = (name, value is null ? word : value + gap + word);
            }
        }

        // In "--column id=Order #", taking the sign for a comment could quietly choose another column.
        return rest is [_, '#'] && flags is [.., (_, not null)]
            ? throw new InputException("", "# begins a comment; remove it, or put the value in quotes.")
            : flags;
    }

    /// <summary>Drops the mark with which a shell's command goes on in the next line.</summary>
    private static string WithoutContinuation(string line) =>
        line is [.., ' ' or '\t', '\\' or '^' or '`'] ? line[..^1].TrimEnd() : line;

    private static string TakeWord(ref ReadOnlySpan<char> rest)
    {
        StringBuilder word = new();
        for (bool mayOpen = true; rest is [char letter, ..] && !char.IsWhiteSpace(letter); mayOpen = letter == '=')
        {
            rest = rest[1..];
            if (mayOpen && ClosingQuotes(letter) is { } closing)
            {
                int end = EndOfQuoted(rest, closing);
                word.Append(rest[..end].ToString().Replace("\\\"", "\"").Replace(@"'\''", "'"));
                rest = rest[(end + 1)..];
            }
            else
            {
                word.Append(letter);
            }
        }

        return word.ToString();
    }

    /// <summary>Editors and mail programs curl quotes as they are typed.</summary>
    private static string? ClosingQuotes(char opening) => opening switch
    {
        '"' => "\"",
        '\'' => "'",
        '“' or '”' or '„' => "”“\"",
        '‘' => "’'",
        _ => null,
    };

    /// <summary>The closing quote is the first that ends a word and has no backslash before it.</summary>
    private static int EndOfQuoted(ReadOnlySpan<char> text, string closing)
    {
        for (int at = 0; at < text.Length; at++)
        {
            bool endsWord = at + 1 == text.Length || char.IsWhiteSpace(text[at + 1]);
            if (endsWord && closing.Contains(text[at]) && !text[..(at + 1)].EndsWith("\\\""))
            {
                return at;
            }
        }

        throw new InputException("", $"a quote is not closed; add {closing[0]} at the end of the value.");
    }
}
