using Credence.Methods;

namespace Credence.Bench.Papers;

/// <summary>A method's plan, and the default engine's in the time that the method took.</summary>
internal sealed record Comparison(CheckedPlan Method, CheckedPlan Engine)
{
    public double Seconds => Method.Search?.Elapsed.TotalSeconds ?? 0;

    public static Comparison Run(Problem problem, SolveMethod method, SolveOptions options)
    {
        CheckedPlan plan = Solver.Solve(problem, options with { Method = method });
        return new Comparison(plan, Solver.Solve(problem, options with { Time = plan.Search?.Elapsed }));
    }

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
