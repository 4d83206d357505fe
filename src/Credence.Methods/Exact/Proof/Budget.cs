using System.Diagnostics;

namespace Credence.Methods.Exact;

/// <summary>
/// The time and steps that a proof may spend, and the way for another thread to stop a solver at work.
/// </summary>
/// <param name="time">How long from now; null for no limit.</param>
/// <param name="steps">How many steps; null for no limit.</param>
/// <param name="cancellation">Ends it at once.</param>
internal sealed class Budget(TimeSpan? time, long? steps, CancellationToken cancellation)
{
    // Far enough to be no limit, and near enough to fit every solver's clock.
    private const double Forever = 1e9;

    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Stopwatch watch = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private Action? interrupt;
    private long spent;

    public TimeSpan Elapsed => watch.Elapsed;

    public long StepsSpent => Interlocked.Read(ref spent);

    public long StepsLeft => Math.Max(0, (steps ?? long.MaxValue) - StepsSpent);

    public double SecondsLeft => cancellation.IsCancellationRequested
        ? 0
        : Math.Clamp((time?.TotalSeconds ?? Forever) - Elapsed.TotalSeconds, 0, Forever);

    public double Fraction => Math.Min(1, Math.Max(
        time?.Ticks > 0 ? Elapsed / time.Value : 0, steps > 0 ? (double)StepsSpent / steps.Value : 0));

    /// <summary>The seconds left until a moment on this budget's own clock, or until its end.</summary>
    public double SecondsUntil(double deadline) => Math.Min(SecondsLeft, deadline - Elapsed.TotalSeconds);

    /// <summary>The moment when this share of what is left will have been spent.</summary>
    public double DeadlineAfter(double share) => Elapsed.TotalSeconds + (share * SecondsLeft);

    public void Spend(long count) => Interlocked.Add(ref spent, count);

    /// <summary>Runs a solver, during which <see cref="Interrupt"/> reaches it.</summary>
    public T Run<T>(Func<T> solve, Action stop)
    {
        Listen(stop);
        try
        {
            return solve();
        }
        finally
        {
            Listen(null);
        }
    }

    /// <summary>
    /// Runs the work on a thread of its own, so that this one can report and keep the time. Tells whether it ended.
    /// </summary>
    public bool Watch(Action work, Action report, TimeSpan grace)
    {
        Task running = Task.Factory.StartNew(
            work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        TimeSpan overdue = TimeSpan.Zero;
        while (Task.WaitAny([running], Tick) < 0)
        {
            report();
            if (SecondsLeft == 0)
            {
                // SCIP takes no notice in the middle of a large relaxation. It is left to end by itself.
                Interrupt();
                if ((overdue += Tick) > grace)
                {
                    return false;
                }
            }
        }

        running.GetAwaiter().GetResult();
        return true;
    }

    /// <summary>A solver that has not quite begun takes no notice, so call this again and again.</summary>
    public void Interrupt()
    {
        lock (gate)
        {
            interrupt?.Invoke();
        }
    }

    private void Listen(Action? stop)
    {
        lock (gate)
        {
            interrupt = stop;
        }
    }
}
