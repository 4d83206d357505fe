using System.Text;
using System.Text.Unicode;

namespace Credence.Formats;

/// <summary>A file's text as UTF-8. Readers keep offsets into it, and only a fault turns one into a line.</summary>
internal sealed class SourceText
{
    private readonly string? path;
    private readonly byte[] utf8;
    private readonly int markLength;
    private InputException? latestFault;

    private SourceText(string? path, byte[] utf8)
    {
        this.path = path;
        this.utf8 = utf8;
        while (Bytes.StartsWith(Encoding.UTF8.Preamble))
        {
            markLength += Encoding.UTF8.Preamble.Length;
        }
    }

    public ReadOnlySpan<byte> Bytes => utf8.AsSpan(markLength);

    public TextSpan Whole => new(this, 0, Bytes.Length);

    /// <summary>The matrices that were read apart from the text, by the offsets at which they stood.</summary>
    public Dictionary<int, (TravelMatrix Matrix, int LineBreaks)> Extracted { get; } = [];

    public static int LineBreaksIn(ReadOnlySpan<byte> text) =>
        text.Count((byte)'\n') + text.Count((byte)'\r') - text.Count("\r\n"u8);

    public static SourceText Of(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new SourceText(null, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Takes UTF-8, UTF-16 or UTF-32, with a byte-order mark or none. A code page would be a guess.</summary>
    public static SourceText Decode(string path, byte[] content)
    {
        SourceText source = new(path, content);
        if (content is [(byte)'P', (byte)'K', 3, 4, ..] or [0x1F, 0x8B, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw source.Fault("this is a workbook or an archive, not text; unpack it, or give a text file.");
        }

        if (WideEncoding(content) is { } encoding)
        {
            try
            {
                source = new SourceText(path, Encoding.Convert(encoding, Encoding.UTF8, content));
            }
            catch (DecoderFallbackException)
            {
                throw source.Fault($"it begins as {encoding.WebName} text but is damaged; save it again as UTF-8.");
            }
        }

        source.RequireText();
        return source;
    }

    /// <summary>Whether this is text in some code page, as spreadsheet programs still save it.</summary>
    public static bool IsLegacy(ReadOnlySpan<byte> content)
    {
        if (Utf8.IsValid(content) || WideEncoding(content) is not null || content.StartsWith(Encoding.UTF8.Preamble)
            || content.ContainsAnyInRange((byte)0, (byte)8))
        {
            return false;
        }

        // If half the accents are sound UTF-8, the rest is damage, and a code page would garble the sound ones.
        string text = Encoding.UTF8.GetString(content);
        return text.AsSpan().Count('\uFFFD') * 2 > text.Count(letter => !char.IsAscii(letter));
    }

    /// <summary>A fault of the file as a whole.</summary>
    public InputException Fault(string reason) => Located([], reason);

    /// <summary>A fault at an offset and, if it is not empty, at a place such as a JSON path.</summary>
    public InputException Fault(int offset, string place, string reason) =>
        Located([$"line {LineAt(offset)}", place], reason);

    /// <summary>Whether the error comes from here, and so has its place. The model's errors have no line.</summary>
    public bool Raised(InputException error) => error == latestFault;

    /// <summary>Adds the file to any error that nothing has placed more closely.</summary>
    public T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error) when (!Raised(error))
        {
            throw Located([error.Place], error.Reason);
        }
    }

    public int LineAt(int offset) => 1 + LineBreaksIn(Bytes[..offset])
        + Extracted.Where(matrix => matrix.Key < offset).Sum(matrix => matrix.Value.LineBreaks);

    // Every format begins with an ASCII character, so the zeros around it tell the encoding where there is no mark.
    private static Encoding? WideEncoding(ReadOnlySpan<byte> content) => content switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [> 0, 0, 0, 0, ..] => new UTF32Encoding(false, false, throwOnInvalidCharacters: true),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, > 0, ..] => new UTF32Encoding(true, false, throwOnInvalidCharacters: true),
        [0xFF, 0xFE, ..] or [> 0, 0, _, 0, ..] => new UnicodeEncoding(false, false, throwOnInvalidBytes: true),
        [0xFE, 0xFF, ..] or [0, > 0, 0, _, ..] => new UnicodeEncoding(true, false, throwOnInvalidBytes: true),
        _ => null,
    };

    private InputException Located(string[] places, string reason) => latestFault =
        new InputException(string.Join(", ", places.Prepend(path).Where(part => !string.IsNullOrEmpty(part))), reason);

    private void RequireText()
    {
        if (Bytes.ContainsAnyInRange((byte)0, (byte)8))
        {
            throw Fault("this is binary data, not text; check that it is the right file.");
        }

        if (!Utf8.IsValid(Bytes))
        {
            int offset = 0;
            while (Rune.DecodeFromUtf8(Bytes[offset..], out _, out int length) == System.Buffers.OperationStatus.Done)
            {
                offset += length;
            }

            throw Fault(offset, "", $"byte 0x{Bytes[offset]:X2} is not UTF-8; save the file with the encoding UTF-8.");
        }
    }
}
