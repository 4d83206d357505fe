using Credence.Methods.Mip;
using Credence.Methods.Shared;

namespace Credence.Methods.Fmop;

/// <summary>Shares a run's time equally among its stages. What one leaves goes to those that follow.</summary>
internal sealed class StageBudgets(MethodRun run, int count)
{
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(100);

    private int left = count;

    /// <summary>The budget of the stage that begins now.</summary>
    public SolverBudget Next(long? nodes = null) => new(run.TimeLeft / left--, nodes, run.Cancellation);

    /// <summary>The budget of a stage that was not foreseen.</summary>
    public SolverBudget Extra() => new(run.TimeLeft / (left + 1), steps: null, run.Cancellation);

    /// <summary>What a solver returns, or null if the budget ends first.</summary>
    public T? Within<T>(SolverBudget budget, Func<T?> solve) where T : class
    {
        T? result = null;
        return budget.SecondsLeft > 0 && budget.Watch(() => result = solve(), run.Report, Grace) ? result : null;
    }
}
