using System.Diagnostics;

namespace Credence.Search.Annealing;

/// <summary>How much of the search is spent, by the clock or by a count of steps. Threads share it.</summary>
/// <param name="time">The time from now, if there is a limit.</param>
/// <param name="iterations">
/// The steps for each thread, if they are counted. The clock then only cuts the search off.
/// </param>
/// <param name="cancellation">Spends the rest at once.</param>
internal sealed class SearchBudget(TimeSpan? time, long? iterations, CancellationToken cancellation)
{
    private const int UsualRounds = 100;
    private const double UsualIterationsPerSecond = 250_000;
    private const double LongestRoundSeconds = 0.25;

    private readonly long began = Stopwatch.GetTimestamp();

    /// <summary>Steps that are taken even if the clock has run out, as it may on a slow start.</summary>
    public int LeastIterations { get; init; }

    /// <summary>The steps that each thread will take or, on the clock, might on a usual problem and machine.</summary>
    public double ExpectedIterations => iterations ?? (Seconds * UsualIterationsPerSecond);

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(began);

    /// <summary>The share between two meetings of the threads.</summary>
    public double Round => iterations is { } count
        ? Math.Clamp(1_000.0 / count, 1.0 / UsualRounds, 0.1)
        : Math.Clamp(0.02 / Seconds, Math.Min(1.0 / UsualRounds, LongestRoundSeconds / Seconds), 0.1);

    /// <summary>Whether the clock or the caller has ended the search.</summary>
    public bool IsCutOff =>
        cancellation.IsCancellationRequested || (LeastIterations == 0 && Elapsed.TotalSeconds >= Seconds);

    public bool IsCancelled => cancellation.IsCancellationRequested;

    private double Seconds => time?.TotalSeconds ?? double.PositiveInfinity;

    /// <summary>From 0 to 1, for a thread that has taken so many steps.</summary>
    public double Spent(long taken)
    {
        if (IsCutOff || iterations == 0)
        {
            return 1;
        }

        double share = iterations is { } count ? (double)taken / count : Elapsed.TotalSeconds / Seconds;
        return Math.Min(share, taken < LeastIterations ? (double)taken / LeastIterations : 1);
    }

    /// <summary>How many steps to take before asking again, up to the most given; 0 once the share is spent.</summary>
    public int Batch(long taken, double until, int most) =>
        Spent(taken) >= until ? 0 : (int)Math.Min(most, (iterations ?? long.MaxValue) - taken);
}
