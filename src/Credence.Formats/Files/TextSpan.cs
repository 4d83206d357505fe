using System.Text;

namespace Credence.Formats;

/// <summary>A section, line or word of a <see cref="SourceText"/>. It copies nothing, and knows its line.</summary>
internal readonly record struct TextSpan(SourceText Source, int Start, int End)
{
    public ReadOnlySpan<byte> Bytes => Source.Bytes[Start..End];

    public bool IsEmpty => Start == End;

    public bool StartsWithLetter => !IsEmpty && char.IsAsciiLetter((char)Bytes[0]);

    private static ReadOnlySpan<byte> Blanks => " \t\r\n"u8;

    public override string ToString() => Encoding.UTF8.GetString(Bytes);

    /// <summary>The text in capitals, since keywords match in any case.</summary>
    public string Keyword() => ToString().ToUpperInvariant();

    public TextSpan Trimmed()
    {
        int start = End - Bytes.TrimStart(Blanks).Length;
        return new TextSpan(Source, start, start + Bytes.Trim(Blanks).Length);
    }

    /// <summary>What comes before and after the first separator, trimmed. Without one, all comes before.</summary>
    public (TextSpan Before, TextSpan After) SplitAt(ReadOnlySpan<byte> separators)
    {
        int cut = Bytes.IndexOfAny(separators) is >= 0 and int index ? Start + index : End;
        return ((this with { End = cut }).Trimmed(), (this with { Start = Math.Min(cut + 1, End) }).Trimmed());
    }

    /// <summary>The lines, trimmed, without blank ones and those that begin with #.</summary>
    public IEnumerable<TextSpan> Lines()
    {
        for (TextSpan rest = Trimmed(); !rest.IsEmpty;)
        {
            (TextSpan line, rest) = rest.SplitAt("\r\n"u8);
            if (line.Bytes[0] != '#')
            {
                yield return line;
            }
        }
    }

    public IEnumerable<TextSpan> Words()
    {
        for (TextSpan word = WordFrom(Start); !word.IsEmpty; word = WordFrom(word.End))
        {
            yield return word;
        }
    }

    /// <summary>The words of a line that must have one for each column.</summary>
    public TextSpan[] Columns(params string[] names)
    {
        TextSpan[] words = [.. Words()];
        return words.Length == names.Length ? words : throw Fault(
            $"{Spelling.Quote(ToString())} has {words.Length} value{(words.Length == 1 ? "" : "s")}; "
            + $"give {names.Length}: {string.Join(", ", names)}.");
    }

    /// <summary>The number, or null if this is not a finite one.</summary>
    public double? AsNumber() => NumberParser.Parse(Bytes);

    public double Number() => AsNumber() is { } value && Math.Abs(value) <= Limits.Number
        ? value
        : throw Unexpected("a usable number; give one like 12 or 12.5, up to 1e15");

    public double NotNegative() =>
        Number() is >= 0 and double value ? value : throw Fault($"{this} is negative; give 0 or more.");

    /// <summary>A whole number in a range, for something such as "a node".</summary>
    public int Integer(string what, int least, int most = int.MaxValue) =>
        AsNumber() is { } value && double.IsInteger(value) && value >= least && value <= most
            ? (int)value
            : throw Unexpected($"{what}; give a whole number from {least} to {most}");

    // Text pasted from a web page looks right in a message, so the invisible cause is named.
    public InputException Fault(string reason) => Source.Fault(Start, "", Bytes.IndexOf("\u00A0"u8) < 0
        ? reason
        : $"{reason} It holds a no-break space; replace that with a plain one.");

    /// <summary>The fault that this text is not what was wanted, which goes on to give the remedy.</summary>
    public InputException Unexpected(string wanted) => Fault($"{Spelling.Quote(ToString())} is not {wanted}.");

    /// <summary>Builds part of the model, and places here any error that it raises.</summary>
    public T Guard<T>(Func<T> build)
    {
        try
        {
            return build();
        }
        catch (InputException error) when (!Source.Raised(error))
        {
            throw Fault(error.Reason);
        }
    }

    // Words are short, so a plain loop beats a vectorised search.
    private TextSpan WordFrom(int start)
    {
        ReadOnlySpan<byte> text = Source.Bytes[..End];
        while (start < text.Length && text[start] <= ' ')
        {
            start++;
        }

        int end = start;
        while (end < text.Length && text[end] > ' ')
        {
            end++;
        }

        return new TextSpan(Source, start, end);
    }
}
