using System.Text;
using Spectre.Console;

namespace Credence.Cli.Terminal;

/// <summary>Standard output or standard error, and what is at its far end. Text is always UTF-8.</summary>
/// <param name="Stream">The bytes' way out.</param>
internal sealed record Channel(Stream Stream)
{
    private const int UsualWidth = 80;
    private const int WidestReadable = 120;

    /// <summary>Whether a person is watching, on a terminal that can redraw a line.</summary>
    public bool IsTerminal { get; init; }

    /// <summary>Whether colours and other escape codes are welcome.</summary>
    public bool IsStyled { get; init; }

    /// <summary>The columns that a line may fill.</summary>
    public int Width { get; init; } = UsualWidth;

    // The runtime's console streams drop what is written to a closed pipe, which is what "| head" needs.
    public static Channel StandardOutput() =>
        Open(Console.OpenStandardOutput(), Console.IsOutputRedirected, () => Console.Out);

    public static Channel StandardError() =>
        Open(Console.OpenStandardError(), Console.IsErrorRedirected, () => Console.Error);

    public void Write(string text)
    {
        Stream.Write(Encoding.UTF8.GetBytes(text));
        Stream.Flush();
    }

    private static Channel Open(Stream stream, bool isRedirected, Func<TextWriter> writer)
    {
        if (isRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb")
        {
            return new Channel(stream);
        }

        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        return new Channel(stream)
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
            return Console.WindowWidth is > 0 and var width ? Math.Min(width, WidestReadable) : UsualWidth;
        }
        catch (IOException)
        {
            return UsualWidth;
        }
    }
}
