using System.Buffers;
using System.Text;
using System.Text.Json;

namespace Credence.Formats;

/// <summary>A value in a text that has passed <see cref="JsonSyntax"/>.</summary>
/// <remarks>
/// It is no more than a span of the text. So keys can be read in any order, and a matrix of millions of cells needs
/// no tree. Unlike a <see cref="JsonElement"/>, it can tell its line and path.
/// </remarks>
internal readonly struct JsonValue(TextSpan span)
{
    private static readonly SearchValues<byte> BracketsAndQuote = SearchValues.Create("[]{}\""u8);

    public TextSpan Span => span;

    public bool IsObject => span.Bytes[0] == '{';

    public bool IsList => span.Bytes[0] == '[';

    public bool IsText => span.Bytes[0] == '"';

    public bool IsNull => span.Bytes[0] == 'n';

    public bool IsNumber => span.Bytes[0] is (byte)'-' or (>= (byte)'0' and <= (byte)'9');

    public static JsonValue RootOf(SourceText source) => new(source.Whole.Trimmed());

    /// <summary>The value as the file spells it, cut short for a message.</summary>
    public override string ToString() =>
        Spelling.Excerpt((span with { End = Math.Min(span.End, span.Start + 1000) }).ToString());

    public double Number() => span.AsNumber() ?? throw Unexpected(
        IsNumber ? "a usable number; give one up to 1e15" : "a number; give one like 12 or 12.5, without quotes");

    public int Integer(int least) =>
        span.AsNumber() is { } number && double.IsInteger(number) && number >= least && number <= int.MaxValue
            ? (int)number
            : throw Unexpected($"usable here; give a whole number from {least} to {int.MaxValue}, without quotes");

    public bool Boolean() => span.Bytes[0] is (byte)'t' or (byte)'f'
        ? span.Bytes[0] == 't'
        : throw Unexpected("true or false; give one of the two, without quotes");

    public string Text()
    {
        ReadOnlySpan<byte> quoted = IsText ? span.Bytes : throw Unexpected("text; give it in double quotes");
        if (!quoted.Contains((byte)'\\'))
        {
            return Encoding.UTF8.GetString(quoted[1..^1]);
        }

        try
        {
            Utf8JsonReader reader = new(quoted);
            reader.Read();
            return reader.GetString() ?? "";
        }
        catch (InvalidOperationException)
        {
            throw span.Fault($"{this} has half of a \\u pair; give the whole character.");
        }
    }

    /// <summary>An id or other name. A number stands for its digits, since people number their stops.</summary>
    public string Name() => IsNumber ? span.ToString() : Guard(value => Require.Name(value.Text(), ""));

    public IEnumerable<JsonValue> Items() => IsList ? Children() : throw Unexpected("a list; give one in [ ]");

    public IEnumerable<(string Key, JsonValue Value)> Members()
    {
        using IEnumerator<JsonValue> children =
            IsObject ? Children().GetEnumerator() : throw Unexpected("an object; give keys and values in { }");
        while (children.MoveNext())
        {
            string key = children.Current.Text();
            children.MoveNext();
            yield return (key, children.Current);
        }
    }

    public JsonValue? Member(string key) =>
        Members().Where(member => member.Key == key).Select(member => (JsonValue?)member.Value).FirstOrDefault();

    public InputException Fault(string reason) => span.Source.Fault(span.Start, JsonPath.Of(this), reason);

    /// <summary>The fault that this value is not what was wanted, which goes on to give the remedy.</summary>
    public InputException Unexpected(string wanted) => Fault($"{this} is not {wanted}.");

    /// <summary>Builds part of the model, and follows the path of any error that it raises from here.</summary>
    public T Guard<T>(Func<JsonValue, T> build)
    {
        try
        {
            return build(this);
        }
        catch (InputException error) when (!span.Source.Raised(error))
        {
            throw JsonPath.Fault(this, error.Place, error.Reason);
        }
    }

    /// <summary>A list's items, or an object's keys and values in turn.</summary>
    private IEnumerable<JsonValue> Children()
    {
        for (TextSpan child = ChildFrom(span.Start + 1); !child.IsEmpty; child = ChildFrom(child.End))
        {
            yield return new JsonValue(child);
        }
    }

    private TextSpan ChildFrom(int start)
    {
        ReadOnlySpan<byte> text = span.Source.Bytes;
        while (IsSeparator(text[start]))
        {
            start++;
        }

        return new TextSpan(span.Source, start, EndOfValue(text, start));
    }

    private static int EndOfValue(ReadOnlySpan<byte> text, int end)
    {
        if (text[end] is not ((byte)'[' or (byte)'{' or (byte)'"'))
        {
            while (!IsSeparator(text[end]) && text[end] is not ((byte)']' or (byte)'}'))
            {
                end++;
            }

            return end;
        }

        int depth = 0;
        do
        {
            end += text[end..].IndexOfAny(BracketsAndQuote);
            depth += (char)text[end] switch { '[' or '{' => 1, '"' => 0, _ => -1 };
            end = text[end] == '"' ? EndOfText(text, end) : end + 1;
        }
        while (depth > 0);
        return end;
    }

    private static int EndOfText(ReadOnlySpan<byte> text, int openingQuote)
    {
        int end = openingQuote + 1;
        while (text[end] != '"')
        {
            end += text[end] == '\\' ? 2 : 1;
        }

        return end + 1;
    }

    private static bool IsSeparator(byte letter) => letter is <= (byte)' ' or (byte)',' or (byte)':';
}
