using Credence.Formats;

namespace Credence.Cli.Terminal;

/// <summary>Tells how a problem was read, on standard error so that <c>--json</c> stays clean.</summary>
internal static class ReadingNotes
{
    public static void Write(Channel error, IReadOnlyList<ReadNote> notes, IEnumerable<Exception> faults)
    {
        // Only a person needs lines wrapped. A script wants one note a line.
        Page page = new(error.IsTerminal ? error.Width : int.MaxValue, error.IsStyled);
        foreach (ReadNote note in notes.OrderBy(note => note.IsWarning))
        {
            page.Paragraph(note.ToString(), note.IsWarning ? Tone.Bad : Tone.Quiet);
        }

        foreach (Exception fault in faults)
        {
            page.Line($"credence: {fault.Message}");
        }

        // A progress line may stand where the first note goes.
        if (page.ToString() is { Length: > 0 } text)
        {
            error.Write(error.IsTerminal ? $"\r{new string(' ', error.Width - 1)}\r{text}{Environment.NewLine}" : text);
        }
    }
}
