using System.Collections.Immutable;
using Credence.Checking;
using Credence.Checking.Rules;

namespace Credence;

/// <summary>Prices and checks any plan, from the problem alone. It shares no arithmetic with the search.</summary>
public static class Checker
{
    /// <summary>Works out a plan's cheapest schedule, loads and cost, and lists the rules that it breaks.</summary>
    /// <param name="problem">The problem that the plan answers.</param>
    /// <param name="plan">The plan. Its own credibility and ranking, where it has them, replace the problem's.</param>
    public static CheckedPlan Check(Problem problem, Plan plan) =>
        Check(problem, plan, mustStopExplaining: () => false);

    /// <summary>As the public check, but stops that are left out get no reason once a function says so.</summary>
    internal static CheckedPlan Check(Problem problem, Plan plan, Func<bool> mustStopExplaining)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(plan);
        problem = problem.WithCorrelation(plan.Correlation) with
        {
            Credibility = plan.Credibility ?? problem.Credibility,
            Ranking = plan.Ranking ?? problem.Ranking,
            Beta = plan.Beta ?? problem.Beta,
        };

        List<Violation> violations = [];
        List<CheckedRoute> routes = [];
        foreach ((int index, IndexedRoute route) in PlanResolver.Resolve(problem, plan, violations))
        {
            RouteEvaluation evaluation = new(problem, route, problem.Credibility);
            violations.AddRange(
                RouteRules.Violations(evaluation).Select(violation => violation with { Route = index }));
            double reached = ReachedCredibility.Of(problem, route);
            routes.Add(RoutePricing.Price(evaluation) with { Credibility = reached, Position = index });
        }

        ImmutableArray<UnassignedStop> unassigned =
            [.. new UnassignedReasons(problem, routes, mustStopExplaining).Explain()];
        CostBreakdown skipped = new() { Skipped = unassigned.Sum(entry => entry.Stop.SkipPenalty ?? 0) };
        Plan filledIn = plan with
        {
            Routes = [.. routes.Select(route => route.Indexed.Named(problem))],
            Credibility = problem.Credibility,
            Ranking = problem.Ranking,
            Beta = problem.Beta,
        };
        CostBreakdown cost = routes.Aggregate(skipped, (sum, route) => sum.Plus(route.Cost));
        return new CheckedPlan(problem, filledIn, [.. routes], cost)
        {
            Unassigned = unassigned,
            Violations = [.. violations.OrderBy(violation => violation.Route)],
        };
    }
}
