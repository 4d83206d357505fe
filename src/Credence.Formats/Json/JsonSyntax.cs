using System.Text;
using System.Text.Json;

namespace Credence.Formats;

/// <summary>Makes sure that a text is one JSON object of a version that we know, before anything is built.</summary>
internal static class JsonSyntax
{
    public const int Version = 1;

    /// <summary>The reader's own limit. Our own files need seven levels.</summary>
    private const int MostLevels = 64;

    public static JsonValue Root(SourceText source)
    {
        Validate(source);
        JsonValue root = JsonValue.RootOf(source);
        if (!root.IsObject)
        {
            throw root.Unexpected("an object; put the whole file in { }, with keys such as \"version\": 1");
        }

        // Before all else, since a newer version may have keys that this one would call typos.
        if (root.Member("version") is { IsNull: false } version && version.Number() != Version)
        {
            throw version.Fault(version.Number() > Version
                ? $"version {version} is newer than this Credence reads, which is {Version}; update Credence."
                : $"there is no version {version}; write {Version}.");
        }

        return root;
    }

    private static void Validate(SourceText source)
    {
        // Since this is not called the final block, a text that is cut off ends the loop and raises nothing.
        Utf8JsonReader reader = new(source.Bytes, isFinalBlock: false, default);
        int levels = 0;
        try
        {
            while (reader.Read())
            {
                bool opens = reader.TokenType is JsonTokenType.StartArray or JsonTokenType.StartObject;
                levels = reader.CurrentDepth + (opens ? 1 : 0);
            }
        }
        catch (JsonException error)
        {
            int offset = OffsetOf(source.Bytes, error);
            throw levels == MostLevels && source.Bytes[offset] is (byte)'[' or (byte)'{'
                ? source.Fault(
                    offset,
                    "",
                    $"the JSON is nested more than {MostLevels} levels deep; look for brackets that are never closed, "
                    + "and check that it is the right file.")
                : Explain(source, offset);
        }

        if (reader.CurrentDepth > 0 || reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            throw source.Fault(
                source.Whole.Trimmed().End,
                "",
                "the JSON ends before its brackets close; check that it is not cut off, or add the missing ] or }.");
        }
    }

    private static int OffsetOf(ReadOnlySpan<byte> text, JsonException error)
    {
        int offset = 0;
        for (long line = 0; line < error.LineNumber; line++)
        {
            offset += text[offset..].IndexOf((byte)'\n') + 1;
        }

        return (int)Math.Min(offset + error.BytePositionInLine.GetValueOrDefault(), text.Length - 1);
    }

    private static InputException Explain(SourceText source, int offset)
    {
        const int Context = 20;
        ReadOnlySpan<byte> before = (source.Whole with { End = offset }).Trimmed().Bytes;
        string remedy = (before.IsEmpty ? ' ' : (char)before[^1], (char)source.Bytes[offset]) switch
        {
            ('\\', _) => "write a backslash as \\\\",
            (_, '/' or '#') => "remove the comment",
            (',', ']' or '}') => "remove the comma before the closing bracket",
            (_, '\'' or > '\x7F') => "use straight double quotes and plain spaces",
            (_, 'N' or 'I') => "give a finite number or null, and put text in double quotes",
            (_, < ' ') => "close the quotes before the line ends, and write a tab as \\t",
            ('{' or ',' or ':' or '[', char letter) when char.IsLetter(letter) => "put keys and text in double quotes",
            (char digit, ':') when char.IsDigit(digit) => "put a time in double quotes, as in \"08:30\"",
            (_, '"' or '{' or '[') => "look for a missing comma, colon or quote before it",
            _ => "check the commas, quotes and brackets, and write numbers like 0.5",
        };
        int lineStart = source.Bytes[..offset].LastIndexOfAny("\r\n"u8) + 1;
        int end = offset + Math.Min(Context, source.Bytes.Length - offset);
        TextSpan near = new(source, Math.Max(lineStart, offset - Context), end);
        string excerpt = Spelling.Excerpt(near.SplitAt("\r\n"u8).Before.ToString().Trim('\uFFFD'));
        int column = 1 + Encoding.UTF8.GetCharCount(source.Bytes[lineStart..offset]);
        return source.Fault(offset, $"column {column}", $"this is not JSON near `{excerpt}`; {remedy}.");
    }
}
