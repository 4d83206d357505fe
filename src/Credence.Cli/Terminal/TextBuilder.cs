using System.Text;
using Spectre.Console;

namespace Credence.Cli.Terminal;

/// <summary>Text for a person, gathered to be printed at once. Nothing put here is read as markup or obeyed.</summary>
/// <param name="width">The columns that a line may fill.</param>
/// <param name="isStyled">Whether styles become escape codes.</param>
internal sealed class TextBuilder(int width, bool isStyled)
{
    private const string Indent = "  ";

    private readonly StringBuilder lines = new();

    public int Width => width;

    /// <summary>Whether a list was cut short, so that the reader needs to be told where the rest is.</summary>
    public bool IsShortened { get; set; }

    /// <summary>A line that stays last, whatever is added after it.</summary>
    public string? LastLine { get; set; }

    /// <summary>Adds a line as it is.</summary>
    public void Line(string line = "", TextStyle style = TextStyle.Plain)
    {
        line = PlainText.Escape(line);
        lines.AppendLine(isStyled && style != TextStyle.Plain ? Styled(line, style) : line);
    }

    /// <summary>Adds text that wraps, with its later lines indented.</summary>
    public void Paragraph(string words, TextStyle style = TextStyle.Plain)
    {
        foreach ((int index, string line) in PlainText.Wrap(PlainText.Escape(words), width - Indent.Length).Index())
        {
            Line(index == 0 ? line : Indent + line, style);
        }
    }

    /// <summary>Begins a new part.</summary>
    public void Heading(string words, TextStyle style = TextStyle.Heading)
    {
        Line();
        Paragraph(words, style);
    }

    /// <summary>Shows at most so many items, and then counts the rest.</summary>
    public void Shorten<T>(IReadOnlyList<T> items, int most, Action<IReadOnlyList<T>> show)
    {
        show([.. items.Take(most)]);
        if (items.Count > most)
        {
            Line(FormattableString.Invariant($"… and {items.Count - most:#,0} more"), TextStyle.Dim);
            IsShortened = true;
        }
    }

    public override string ToString() =>
        LastLine is null ? lines.ToString() : $"{lines}{LastLine}{Environment.NewLine}";

    private static string Styled(string line, TextStyle style)
    {
        // The terminal's own sixteen colours suit its background, light or dark.
        StringWriter styled = new();
        AnsiWriter writer = new(styled, new AnsiCapabilities { Ansi = true, ColorSystem = ColorSystem.Standard });
        writer.Write(line, style switch
        {
            TextStyle.Dim => new Style(decoration: Decoration.Dim),
            TextStyle.Success => new Style(Color.Green, decoration: Decoration.Bold),
            TextStyle.Alert => new Style(Color.Maroon, decoration: Decoration.Bold),
            _ => new Style(decoration: Decoration.Bold),
        });
        return styled.ToString();
    }
}
