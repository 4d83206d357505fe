using System.Diagnostics;

namespace Credence.Methods.Shared;

/// <summary>The time and steps that a method, or one stage of it, may spend. Any thread may read it.</summary>
/// <param name="time">How long from now; null for no limit.</param>
/// <param name="steps">How many steps; null for no limit.</param>
/// <param name="cancellation">Ends it at once.</param>
internal class MethodBudget(TimeSpan? time, long? steps, CancellationToken cancellation)
{
    // Far enough to be no limit, and near enough to fit every solver's clock.
    private const double MostSeconds = 1e9;

    private static readonly TimeSpan UsualTime = TimeSpan.FromMinutes(1);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long spent;

    public TimeSpan Elapsed => clock.Elapsed;

    public long StepsSpent => Interlocked.Read(ref spent);

    public long StepsLeft => Math.Max(0, (steps ?? long.MaxValue) - StepsSpent);

    /// <summary>Negative once it is overdue; null if only steps are counted.</summary>
    public TimeSpan? TimeLeft => cancellation.IsCancellationRequested ? TimeSpan.Zero : time - Elapsed;

    public double SecondsLeft => Math.Clamp(TimeLeft?.TotalSeconds ?? MostSeconds, 0, MostSeconds);

    /// <summary>The share of the time that is spent, up to 1; 0 if there is no limit.</summary>
    public double TimeFraction => time?.Ticks > 0 ? Math.Min(1, Elapsed / time.Value) : 0;

    /// <summary>The share of the steps that is spent, up to 1; null if there is no limit.</summary>
    public double? StepFraction => steps > 0 ? Math.Min(1, (double)StepsSpent / steps.Value) : null;

    /// <summary>The time limit of a whole solve: a minute, unless the options set a limit of either kind.</summary>
    public static TimeSpan? TimeOf(SolveOptions options) =>
        options.Time ?? (options.Iterations is null ? UsualTime : null);

    /// <summary>The seconds left until a moment on this budget's own clock, or until its end.</summary>
    public double SecondsUntil(double deadline) => Math.Min(SecondsLeft, deadline - Elapsed.TotalSeconds);

    /// <summary>The moment when this share of what is left will have been spent.</summary>
    public double DeadlineAfter(double share) => Elapsed.TotalSeconds + (share * SecondsLeft);

    public void Spend(long count) => Interlocked.Add(ref spent, count);
}
