using System.Diagnostics;
using Credence.Cli.Summary;

namespace Credence.Cli.Terminal;

/// <summary>
/// One line that shows how a search is going, on a terminal only. It needs no escape code and leaves the cursor
/// alone, so a process that is killed leaves the terminal in order.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IProgress<SweepProgress>, IProgress<double>, IDisposable
{
    private const int BarLength = 16;

    /// <summary>Room for the "^C" that the terminal echoes.</summary>
    private const string Margin = "  ";

    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(100);

    private readonly Channel channel;
    private readonly CancellationToken interrupted;
    private readonly long began = Stopwatch.GetTimestamp();
    private readonly Lock drawing = new();
    private readonly Timer? timer;
    private volatile string stage = "Reading the problem";
    private volatile SolveProgress? latest;
    private volatile SweepProgress? sweep;
    private bool isFinished;

    public ProgressLine(Channel channel, CancellationToken interrupted)
    {
        this.channel = channel;
        this.interrupted = interrupted;
        timer = channel.IsTerminal ? new Timer(_ => Redraw(), null, Refresh, Refresh) : null;
    }

    /// <summary>What stands before the figures.</summary>
    public string Title { get; init; } = "";

    /// <summary>Shows that the problem is being read, for as long as that takes.</summary>
    public static Problem While(Channel channel, Func<Problem> read)
    {
        using ProgressLine progress = new(channel, CancellationToken.None);
        return read();
    }

    public void Begin(Problem problem) =>
        stage = $"Making a first plan for {Figure.Count(problem.Stops.Count, "stop")}";

    /// <summary>Only takes note, so that a slow terminal never holds up the search.</summary>
    public void Report(SolveProgress value) => latest = value;

    public void Report(SweepProgress value) => (sweep, latest) = (value, value.Search ?? latest);

    /// <summary>Takes note of the share that is done of a job other than a search, which the title names.</summary>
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

    private static string Standing(SolveProgress best) =>
        $"cost {Figure.Cost(best.Cost)}, {Figure.Count(best.Routes, "route")}"
        + (best.RequiredLeftOut > 0 ? $", {Figure.Number(best.RequiredLeftOut)} left out" : "");

    private void Redraw()
    {
        string elapsed = Figure.Seconds(Stopwatch.GetElapsedTime(began));
        if (interrupted.IsCancellationRequested)
        {
            Draw("Finishing with the best plan so far", hint: "; Ctrl+C again ends at once");
        }
        else if (latest is { } best)
        {
            SweepProgress? whole = sweep;
            string level = whole is null ? Title : $"level {Figure.Level(whole.Credibility)}: ";
            Draw(
                $"{Bar(whole?.Fraction ?? best.Fraction)}  {elapsed}  {level}{Standing(best)}",
                hint: whole is null ? "  (Ctrl+C keeps this plan)" : "");
        }
        else
        {
            Draw($"{stage}  {elapsed}");
        }
    }

    private void Draw(string line, string hint = "", bool isLast = false)
    {
        // A line that reached the last column could wrap, and then the carriage return would miss it.
        int room = Math.Max(1, channel.Width - 1);
        line = Margin + line;
        line = line.Length + hint.Length <= room ? line + hint : line;
        lock (drawing)
        {
            try
            {
                channel.Write(isFinished ? "" : $"\r{line.PadRight(room)[..room]}\r");
            }
            catch (IOException)
            {
                // A terminal that has gone away is no reason to lose the search.
            }

            isFinished |= isLast;
        }
    }
}
