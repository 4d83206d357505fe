using System.Globalization;

namespace Credence.Formats;

/// <summary>Gives writers an output that is the same on every machine: UTF-8 without a mark, and line feeds.</summary>
internal static class TextOutput
{
    private const int BufferSize = 16 * 1024;

    public static string ToText(Action<TextWriter> write)
    {
        using StringWriter output = new(CultureInfo.InvariantCulture) { NewLine = "\n" };
        write(output);
        return output.ToString();
    }

    public static void ToStream(Stream stream, Action<TextWriter> write)
    {
        using StreamWriter output = new(stream, bufferSize: BufferSize, leaveOpen: true) { NewLine = "\n" };
        write(output);
    }
}
