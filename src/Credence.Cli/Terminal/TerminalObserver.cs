using Credence.Formats;

namespace Credence.Cli.Terminal;

/// <summary>Shows how a job is going, on standard error so that <c>--json</c> stays clean.</summary>
internal sealed class TerminalObserver(ProcessContext process, CancellationToken interrupt) : JobObserver
{
    public override IStageProgress BeginReading() =>
        new ProgressLine(process.Error, "Reading the problem", CancellationToken.None);

    public override IStageProgress BeginStage(string title)
    {
        ProgressLine line = new(process.Error, title, CancellationToken.None) { Title = title };
        line.Report(0);
        return line;
    }

    public override IStageProgress BeginSearch(Problem problem, string? method = null) =>
        new ProgressLine(
            process.Error, $"Making a first plan for {NumberFormat.Count(problem.Stops.Count, "stop")}", interrupt)
        {
            Title = method is null ? "" : $"{method}: ",
        };

    public override void OnNotes(IReadOnlyList<ReadNote> notes, IReadOnlyList<Exception> faults)
    {
        // Only a person needs lines wrapped. A script wants one note a line.
        StandardStream error = process.Error;
        TextBuilder text = new(error.IsTerminal ? error.Width : int.MaxValue, error.IsStyled);
        foreach (ReadNote note in notes.OrderBy(note => note.IsWarning))
        {
            text.Paragraph(note.ToString(), note.IsWarning ? TextStyle.Alert : TextStyle.Dim);
        }

        foreach (Exception fault in faults)
        {
            text.Line($"credence: {fault.Message}");
        }

        if (text.ToString() is { Length: > 0 } lines)
        {
            error.WriteOverProgress(error.IsTerminal ? lines + Environment.NewLine : lines);
        }
    }

    public override void OnRemark(string message) => process.WriteLine(message);
}
