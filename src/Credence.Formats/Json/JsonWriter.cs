using System.Globalization;

namespace Credence.Formats;

/// <summary>Whether a list or object is written on one line, or with a line for each entry.</summary>
internal enum Layout
{
    Inline,
    Lines,
}

/// <summary>Writes JSON for people to read. The framework's writer cannot keep one stop on one line.</summary>
internal sealed class JsonWriter(TextWriter output)
{
    private Layout layout;
    private int depth;
    private bool isFirst = true;
    private bool followsKey;

    /// <summary>Writes a whole file: one object, which begins with its version.</summary>
    public static void Document(TextWriter output, Action<JsonWriter> members)
    {
        JsonWriter json = new(output);
        json.Object(Layout.Lines, () => members(json.Member("version", JsonSyntax.Version)));
        output.WriteLine();
    }

    public JsonWriter Object(Layout inner, Action members) => Container('{', '}', inner, members);

    public JsonWriter List<T>(Layout inner, IEnumerable<T> items, Action<T> write) => Container('[', ']', inner, () =>
    {
        foreach (T item in items)
        {
            write(item);
        }
    });

    /// <summary>A list of objects, each beginning on its own line.</summary>
    public JsonWriter Objects<T>(IEnumerable<T> items, Action<T> members, Layout inner = Layout.Inline) =>
        List(Layout.Lines, items, item => Object(inner, () => members(item)));

    public JsonWriter Key(string key)
    {
        Value(key);
        output.Write(": ");
        followsKey = true;
        return this;
    }

    /// <summary>Writes a key and its value, unless that is null or the default.</summary>
    public JsonWriter Member(string key, double? value, double? unless = null) =>
        value is null || value == unless ? this : Key(key).Value(value);

    /// <summary>Writes a key and its value, unless that is null or the default.</summary>
    public JsonWriter Member(string key, string? value, string? unless = null) =>
        value is null || value == unless ? this : Key(key).Value(value);

    public JsonWriter Member(string key, bool value) => Key(key).Literal(value ? "true" : "false");

    public JsonWriter Null() => Literal("null");

    /// <summary>Writes the shortest digits that read back as the same number. Infinity becomes null.</summary>
    public JsonWriter Value(double? value)
    {
        Span<char> digits = stackalloc char[32];
        return value is { } number && double.IsFinite(number)
            && number.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture)
            ? Literal(digits[..length])
            : Null();
    }

    public JsonWriter Value(string text)
    {
        Literal("\"");
        foreach (char letter in text)
        {
            if (letter is '"' or '\\' || char.IsControl(letter))
            {
                output.Write(char.IsControl(letter) ? $"\\u{(int)letter:x4}" : $"\\{letter}");
            }
            else
            {
                output.Write(letter);
            }
        }

        output.Write('"');
        return this;
    }

    private JsonWriter Container(char opening, char closing, Layout inner, Action entries)
    {
        Literal([opening]);
        Layout outer = layout;
        (layout, isFirst, depth) = (inner, true, depth + 1);
        entries();
        depth--;
        if (inner == Layout.Lines && !isFirst)
        {
            NewLine();
        }

        output.Write(closing);
        (layout, isFirst) = (outer, false);
        return this;
    }

    private JsonWriter Literal(ReadOnlySpan<char> text)
    {
        if (!followsKey)
        {
            output.Write(isFirst ? "" : layout == Layout.Inline ? ", " : ",");
            if (layout == Layout.Lines)
            {
                NewLine();
            }
        }

        (isFirst, followsKey) = (false, false);
        output.Write(text);
        return this;
    }

    private void NewLine()
    {
        output.WriteLine();
        for (int level = 0; level < depth; level++)
        {
            output.Write("  ");
        }
    }
}
