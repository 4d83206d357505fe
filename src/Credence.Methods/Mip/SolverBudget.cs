using Credence.Methods.Shared;

namespace Credence.Methods.Mip;

/// <summary>A budget that can stop a native solver at work, from another thread.</summary>
internal sealed class SolverBudget(TimeSpan? time, long? steps, CancellationToken cancellation)
    : MethodBudget(time, steps, cancellation)
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private Action? interrupt;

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
