using System.Text;
using Spectre.Console;

namespace Credence.Cli.Terminal;

/// <summary>Standard output or standard error, and what it is connected to. Text is always UTF-8.</summary>
/// <param name="Stream">Where the bytes go.</param>
internal sealed record StandardStream(Stream Stream)
{
    private const int DefaultWidth = 80;
    private const int WidestReadable = 120;

    /// <summary>Whether a person is watching, on a terminal that can redraw a line.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>Whether colours and other escape codes are welcome.</summary>
    public bool IsStyled { get; init; }

    /// <summary>The columns that a line may fill.</summary>
    public int Width { get; init; } = DefaultWidth;

    // The runtime's console streams drop what is written to a closed pipe, which is what "| head" needs.
    public static StandardStream StandardOutput() =>
        Open(Console.OpenStandardOutput(), Console.IsOutputRedirected, () => Console.Out);

    public static StandardStream StandardError() =>
        Open(Console.OpenStandardError(), Console.IsErrorRedirected, () => Console.Error);

    public void Write(string text)
    {
        Stream.Write(Encoding.UTF8.GetBytes(text));
        Stream.Flush();
    }

    /// <summary>Writes in place of any progress line that is showing.</summary>
    public void WriteOverProgress(string text) =>
        Write(IsTerminal ? $"\r{new string(' ', Math.Max(0, Width - 1))}\r{text}" : text);

    private static StandardStream Open(Stream stream, bool isRedirected, Func<TextWriter> writer)
    {
        if (isRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb")
        {
            return new StandardStream(stream);
        }

        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        return new StandardStream(stream)
        {
            IsTerminal = true,
            IsStyled = string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
                && AnsiCapabilities.Create(writer()).Ansi,
            Width = WindowWidth(),
        };
    }

    private static int WindowWidth()
    {
        try
        {
            return Console.WindowWidth is > 0 and var width ? Math.Min(width, WidestReadable) : DefaultWidth;
        }
        catch (IOException)
        {
            return DefaultWidth;
        }
    }
}
