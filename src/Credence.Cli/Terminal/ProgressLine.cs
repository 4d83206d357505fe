using System.Diagnostics;
using Credence.Cli.Summary;

namespace Credence.Cli.Terminal;

/// <summary>
/// One line that shows how a search is going, on a terminal only. It needs no escape code and leaves the cursor
/// alone, so a process that is killed leaves the terminal in order.
/// </summary>
internal sealed class ProgressLine : IProgress<SolveProgress>, IDisposable
{
    private const int BarLength = 16;
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(100);

    private readonly Channel channel;
    private readonly CancellationToken interrupted;
    private readonly long began = Stopwatch.GetTimestamp();
    private readonly Lock drawing = new();
    private readonly Timer? timer;
    private volatile string stage = "Reading the problem";
    private volatile SolveProgress? latest;
    private bool isFinished;

    public ProgressLine(Channel channel, CancellationToken interrupted)
    {
        this.channel = channel;
        this.interrupted = interrupted;
        timer = channel.IsTerminal ? new Timer(_ => Draw(Describe()), null, Refresh, Refresh) : null;
    }

    public void Begin(Problem problem) =>
        stage = $"Making a first plan for {Figure.Count(problem.Stops.Count, "stop")}";

    /// <summary>Only takes note, so that a slow terminal never holds up the search.</summary>
    public void Report(SolveProgress value) => latest = value;

    /// <summary>Wipes the line.</summary>
    public void Dispose()
    {
        if (timer is not null)
        {
            timer.Dispose();
            Draw("", isLast: true);
        }
    }

    private string Describe()
    {
        string elapsed = Figure.Seconds(Stopwatch.GetElapsedTime(began));
        if (interrupted.IsCancellationRequested)
        {
            return "Finishing with the best plan so far; Ctrl+C again ends at once";
        }

        if (latest is not { } best)
        {
            return $"{stage}  {elapsed}";
        }

        string bar = new string('█', (int)(Math.Clamp(best.Fraction, 0, 1) * BarLength)).PadRight(BarLength, '░');
        string leftOut = best.RequiredLeftOut > 0 ? $", {Figure.Number(best.RequiredLeftOut)} left out" : "";
        return $"{bar}  {elapsed}  cost {Figure.Cost(best.Cost)}, {Figure.Count(best.Routes, "route")}{leftOut}"
            + "  (Ctrl+C keeps this plan)";
    }

    private void Draw(string line, bool isLast = false)
    {
        // A line that reached the last column could wrap, and then the carriage return would miss it.
        int room = Math.Max(1, channel.Width - 1);
        line = line.Length > room ? line.Split("  (")[0] : line;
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
