using Credence.Risk;

namespace Credence;

/// <summary>Drives a plan on many scenarios, drawing every estimate from its distribution.</summary>
/// <remarks>
/// A vehicle leaves at the planned time, and waits for a window to open or for the planned begin, whichever is earlier.
/// At a stop that it cannot finish it serves what it can, goes to the route's start depot, unloads, reloads and comes
/// back, up to 100 times. A visit that is late is still made. The figures depend on the plan, the runs, the seed and
/// the correlation, and not on the threads or the processor.
/// </remarks>
public static class Simulator
{
    /// <summary>Finds how often routes run out or run late, and what the plan costs as driven.</summary>
    /// <param name="plan">The plan. It may break limits on load, time and distance, but no other rule.</param>
    /// <param name="options">How many scenarios, and which.</param>
    /// <param name="cancellation">Abandons the simulation.</param>
    /// <exception cref="InputException">The plan cannot be driven.</exception>
    /// <exception cref="OperationCanceledException">The simulation was cancelled.</exception>
    public static Simulation Simulate(
        CheckedPlan plan, SimulationOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        cancellation.ThrowIfCancellationRequested();
        if (plan.Violations.FirstOrDefault(violation => !IsLimit(violation.Kind)) is { } fault)
        {
            throw new InputException(
                FormattableString.Invariant($"routes[{fault.Route}]"),
                $"{fault.Message}, so the plan cannot be driven; mend that route, or solve again from this plan.");
        }

        return BatchedSimulator.Simulate(plan, (options ?? new()).For(plan.Problem), cancellation);
    }

    private static bool IsLimit(ViolationKind kind) => kind is ViolationKind.Capacity or ViolationKind.Window
        or ViolationKind.Hours or ViolationKind.Duration or ViolationKind.Distance;
}
