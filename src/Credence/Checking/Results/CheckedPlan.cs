namespace Credence;

/// <summary>A plan with its times, loads and cost worked out, and every rule that it breaks.</summary>
public sealed record CheckedPlan
{
    internal CheckedPlan(Problem problem, Plan plan, IReadOnlyList<CheckedRoute> routes, CostBreakdown cost)
    {
        Problem = problem;
        Plan = plan;
        Routes = routes;
        Cost = cost;
    }

    /// <summary>The problem, at the credibility and ranking that the plan was priced with.</summary>
    public Problem Problem { get; }

    /// <summary>The decisions, with every depot and setting filled in.</summary>
    public Plan Plan { get; internal init; }

    /// <summary>The routes that are driven, in the plan's order.</summary>
    public IReadOnlyList<CheckedRoute> Routes { get; }

    /// <summary>What it costs.</summary>
    public CostBreakdown Cost { get; }

    /// <summary>The stops on no route, required or optional, each with its reason.</summary>
    public IReadOnlyList<UnassignedStop> Unassigned { get; internal init; } = [];

    /// <summary>The rules that it breaks. A plan from <see cref="Solver"/> breaks none.</summary>
    public IReadOnlyList<Violation> Violations { get; internal init; } = [];

    /// <summary>How it was found; null for a plan that was only checked.</summary>
    public SearchReport? Search { get; internal init; }

    /// <summary>The distance of all routes, as priced.</summary>
    public double Distance => Routes.Sum(route => route.Distance);

    /// <summary>How many required stops are on no route.</summary>
    public int RequiredLeftOut => Unassigned.Count(entry => entry.Stop.SkipPenalty is null);

    /// <summary>Whether every required stop is on a route.</summary>
    public bool IsComplete => RequiredLeftOut == 0;

    /// <summary>Whether it breaks no rule. It may still leave stops out.</summary>
    public bool IsValid => Violations.Count == 0;

    /// <summary>The problem's objective, as a key that sorts better plans first.</summary>
    internal (int LeftOut, int Routes, double Cost) Rank =>
        (RequiredLeftOut, Problem.Objective == Objective.Vehicles ? Routes.Count : 0, Cost.Total);
}
