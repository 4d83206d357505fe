using System.Diagnostics;

namespace Credence.Cli.Terminal;

/// <summary>
/// One line that shows how a search is going, on a terminal only. It needs no escape code and leaves the cursor
/// alone, so a process that is killed leaves the terminal in order.
/// </summary>
internal sealed class ProgressLine : IStageProgress
{
    private const int BarLength = 16;

    /// <summary>Room for the "^C" that the terminal echoes.</summary>
    private const string Margin = "  ";

    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(100);

    private readonly StandardStream stream;
    private readonly CancellationToken interrupted;
    private readonly long began = Stopwatch.GetTimestamp();
    private readonly Lock drawLock = new();
    private readonly Timer? timer;
    private volatile string stage;
    private volatile SolveProgress? latest;
    private volatile SweepProgress? sweep;
    private bool isFinished;

    public ProgressLine(StandardStream stream, string stage, CancellationToken interrupted)
    {
        this.stream = stream;
        this.stage = stage;
        this.interrupted = interrupted;
        timer = stream.IsTerminal ? new Timer(_ => Redraw(), null, Refresh, Refresh) : null;
    }

    /// <summary>What stands before the figures.</summary>
    public string Title { get; init; } = "";

    /// <summary>Only takes note, so that a slow terminal never holds up the search.</summary>
    public void Report(SolveProgress value) => latest = value;

    public void Report(SweepProgress value) => (sweep, latest) = (value, value.Search ?? latest);

    /// <summary>Takes note of the share that is done of a stage other than a search, which the title names.</summary>
    public void Report(double value) => stage = $"{Bar(value)}  {Title}";

    /// <summary>Wipes the line.</summary>
    public void Dispose()
    {
        if (timer is not null)
        {
            timer.Dispose();
            Draw("", isLast: true);
        }
    }

    private static string Bar(double fraction) =>
        new string('█', (int)(Math.Clamp(fraction, 0, 1) * BarLength)).PadRight(BarLength, '░');

    private static string Describe(SolveProgress best) =>
        $"cost {NumberFormat.Cost(best.Cost)}, {NumberFormat.Count(best.Routes, "route")}"
        + (best.RequiredLeftOut > 0 ? $", {NumberFormat.Number(best.RequiredLeftOut)} left out" : "");

    private void Redraw()
    {
        string elapsed = NumberFormat.Seconds(Stopwatch.GetElapsedTime(began));
        if (interrupted.IsCancellationRequested)
        {
            Draw("Finishing with the best plan so far", hint: "; Ctrl+C again ends at once");
        }
        else if (latest is { } best)
        {
            SweepProgress? sweeping = sweep;
            string level = sweeping is null ? Title : $"level {NumberFormat.Level(sweeping.Credibility)}: ";
            Draw(
                $"{Bar(sweeping?.Fraction ?? best.Fraction)}  {elapsed}  {level}{Describe(best)}",
                hint: sweeping is null ? "  (Ctrl+C keeps this plan)" : "");
        }
        else
        {
            Draw($"{stage}  {elapsed}");
        }
    }

    private void Draw(string line, string hint = "", bool isLast = false)
    {
        // A line that reached the last column could wrap, and then the carriage return would miss it.
        int room = Math.Max(1, stream.Width - 1);
        line = Margin + line;
        line = line.Length + hint.Length <= room ? line + hint : line;
        lock (drawLock)
        {
            try
            {
                stream.Write(isFinished ? "" : $"\r{line.PadRight(room)[..room]}\r");
            }
            catch (IOException)
            {
                // A terminal that has gone away is no reason to lose the search.
            }

            isFinished |= isLast;
        }
    }
}
