using System.Text;

namespace Credence.Maps.Geocoding;

/// <summary>What stands between a token and the one before it.</summary>
internal enum Gap
{
    None,

    /// <summary>A slash or a hyphen.</summary>
    Link,

    Space,

    /// <summary>A comma, a bracket or a new line; also the start of the text.</summary>
    Comma,
}

/// <summary>A run of letters or of digits, in lower case and without accents.</summary>
/// <param name="Text">As it is compared.</param>
/// <param name="Spelling">With "ae", "oe" and "ue" kept, since a slip of the hand may make one.</param>
/// <param name="Gap">What comes before it.</param>
/// <param name="Source">Where it stands in the text.</param>
internal readonly record struct Token(string Text, string Spelling, Gap Gap, Range Source)
{
    public bool IsNumber => char.IsAsciiDigit(Text[0]);

    public static Token[] Split(string text)
    {
        (List<Token> tokens, StringBuilder word, Gap gap) = ([], new(), Gap.Comma);
        for (int start = 0, end; start < text.Length; start = end, word.Clear())
        {
            end = ReadRun(text, start, word);
            if (word.Length == 0)
            {
                gap = (Gap)Math.Max((int)gap, (int)GapOf(text[start]));
                continue;
            }

            string spelling = word.ToString();
            Token token = new(Letters.WithoutDigraphs(spelling), spelling, gap, start..end);

            // "5th" and "1er" are the plain numbers.
            if (!(gap == Gap.None && tokens[^1].IsNumber
                && token.Text is "st" or "nd" or "rd" or "th" or "er" or "eme"))
            {
                tokens.Add(token);
            }

            gap = Gap.None;
        }

        return [.. tokens];
    }

    /// <summary>A name with nothing between its words, so that spaces and hyphens make no difference.</summary>
    public static string Join(ReadOnlySpan<Token> tokens)
    {
        StringBuilder key = new();
        foreach (Token token in tokens)
        {
            key.Append(token.Text);
        }

        return key.ToString();
    }

    public static string Key(string text) => Join(Split(text));

    private static Gap GapOf(char mark) => mark switch
    {
        ',' or ';' or '\n' or '\r' or '\t' or '|' or '(' or ')' or '，' or '、' or '،' => Gap.Comma,
        '/' or '-' or '–' or '－' or '\\' => Gap.Link,
        _ => Gap.Space,
    };

    private static int ReadRun(string text, int start, StringBuilder word)
    {
        int end = start;
        if (char.IsDigit(text[start]))
        {
            for (; end < text.Length && char.IsDigit(text[end]); end++)
            {
                word.Append((char)('0' + char.GetNumericValue(text[end])));
            }
        }
        else if (Letters.StandsAlone(text[start]))
        {
            word.Append(text[start]);
        }
        else if (Letters.IsInWord(text[start]))
        {
            for (; end < text.Length && !Letters.StandsAlone(text[end])
                && (Letters.IsInWord(text[end]) || Letters.IsIgnored(text[end])); end++)
            {
                if (!Letters.IsIgnored(text[end]))
                {
                    Letters.Append(word, text[end]);
                }
            }
        }

        return Math.Max(end, start + 1);
    }
}
