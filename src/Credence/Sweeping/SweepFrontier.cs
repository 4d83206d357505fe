using System.Collections.Immutable;

namespace Credence.Sweeping;

/// <summary>The levels of a sweep, built from the top down so that none has a worse plan than the one above.</summary>
/// <remarks>
/// A plan is valid at every level under its own, and costs no more there: a vehicle may wait, so it can keep the
/// very same schedule, early penalties and all. Each level therefore inherits the plan above it. A plan also climbs
/// to every higher level at which it is valid and better.
/// </remarks>
internal sealed class SweepFrontier(Problem problem, SimulationOptions simulation, CancellationToken cancellation)
{
    /// <summary>Lowest first. It changes in one step, so that cancelling leaves it in order.</summary>
    public ImmutableArray<SweepLevel> Levels { get; private set; } = [];

    /// <summary>The better of two plans for one level, with the report of the search made there.</summary>
    public static CheckedPlan BetterOf(CheckedPlan own, CheckedPlan? rival) =>
        rival is not null && rival.Rank.CompareTo(own.Rank) < 0 ? rival with { Search = own.Search } : own;

    /// <summary>The best valid plan for the next level down, before any search there; null if there is none.</summary>
    public CheckedPlan? BestKnownAt(double level, Plan? given) => new[] { Levels.FirstOrDefault()?.Plan.Plan, given }
        .Select(plan => plan is null ? null : ValidAt(level, plan))
        .OfType<CheckedPlan>()
        .MinBy(plan => plan.Rank);

    /// <summary>Adds the next level down, and lets its plan climb.</summary>
    public void AddBelow(CheckedPlan plan)
    {
        double reached = plan.Routes.Select(route => route.Credibility).DefaultIfEmpty(1).Min();
        Levels = [Simulated(plan), .. Levels.Select(higher => higher.Credibility <= reached ? Offer(higher) : higher)];

        SweepLevel Offer(SweepLevel higher)
        {
            CheckedPlan best = BetterOf(higher.Plan, ValidAt(higher.Credibility, plan.Plan));
            return ReferenceEquals(best, higher.Plan) ? higher : Simulated(best);
        }
    }

    private CheckedPlan? ValidAt(double level, Plan plan) =>
        Checker.Check(problem, new Plan(plan.Routes) { Credibility = level }) is { IsValid: true } valid ? valid : null;

    private SweepLevel Simulated(CheckedPlan plan) => new(Simulator.Simulate(plan, simulation, cancellation));
}
