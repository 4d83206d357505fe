using Credence.Bench.Gaps;
using Credence.Methods;

namespace Credence.Bench.Papers;

/// <summary>A method's plan, and the default engine's in the time that the method took.</summary>
internal sealed record Duel(CheckedPlan Method, CheckedPlan Engine)
{
    public double Seconds => Method.Search?.Elapsed.TotalSeconds ?? 0;

    public static Duel Run(Problem problem, SolveMethod method, SolveOptions options)
    {
        CheckedPlan plan = Solver.Solve(problem, options with { Method = method });
        return new Duel(plan, Solver.Solve(problem, options with { Time = plan.Search?.Elapsed }));
    }

    public static Instance Find(Instance[] sources, string name) => Array.Find(sources, source => source.Name == name)
        ?? throw new InputException("data", $"best-known.csv does not list \"{name}\"; give the whole set.");

    /// <summary>The figure of the exact method's plan, with a warning if time ended before its proof.</summary>
    public static string Optimum(Problem problem, SolveOptions options, Func<CheckedPlan, string> figure)
    {
        CheckedPlan plan = Solver.Solve(problem, options with { Method = new ExactMethod() });
        return plan.Search?.IsOptimal == true ? figure(plan) : $"{figure(plan)} (unproved)";
    }

    /// <summary>A plan's figure, with a warning if stops are missing from it.</summary>
    public static string Cell(CheckedPlan plan, string figure) =>
        plan.IsComplete ? figure : $"{figure} ({plan.RequiredLeftOut} left out)";
}
