using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Risk;

/// <summary>Holds each route to a service level, prices its extra depot trips, or both.</summary>
internal sealed class RiskRule(
    Problem problem, CrispProblem crisp, Distributions distributions, RiskPolicy policy)
    : IRouteRule, IStopFilter, IInsertionRule
{
    /// <summary>A risk by formula that no error of the formula or better timing could bring within the level.</summary>
    private readonly double hopeless = Math.Max(3 * policy.Allowed, 0.25);

    private readonly LoadRisk loads = new(crisp, distributions);
    private readonly TimeRisk? times =
        policy.HasServiceLevel && crisp.IsTimed && distributions.HasUncertainTimes ? new(crisp, distributions) : null;

    private SingleStopTiming? singleStops;

    public RuleSummary NewSummary() => new RiskSummary(crisp.Dimensions);

    public void Evaluate(WorkingRoute route)
    {
        if (!route.IsInfeasible)
        {
            double cost = Cost(route);
            route.Totals.Violations = double.IsFinite(cost) ? 0 : 1;
            route.Totals.Cost += route.Totals.RiskCost = route.IsInfeasible ? 0 : cost;
        }
    }

    public void Evaluate(ref InsertionMove move)
    {
        // With deliveries alone, order does not change the chance of a failure, and only the last stops its cost.
        move.NeedsTrial |= times is not null || policy.IsTightened || crisp.HasSoftWindows
            || distributions.HasPickups || distributions.LoadsHighs
            || (policy.PricesFailures && move.Position >= move.Route.Count - 1);
        move.Cost += move.NeedsTrial ? 0 : LeastCost(move.Route, move.Stop);
    }

    /// <summary>In constant time, about what a stop would add; infinite if it cannot join.</summary>
    public double LeastCost(WorkingRoute route, int stop)
    {
        if (route.IsInfeasible)
        {
            return 0;
        }

        RiskSummary summary = route.Summary<RiskSummary>();
        double chance = loads.LeastWith(route, summary, stop);
        if (chance > policy.UsualLimit || !policy.PricesFailures)
        {
            return chance > policy.UsualLimit ? double.PositiveInfinity : 0;
        }

        // The trip would be made from about where it is now.
        (double before, double cost) = (summary.FailureChance, route.Totals.RiskCost);
        double trip = chance == 0 ? 0
            : before > 1e-3 ? cost / before
            : policy.FailureWeight * TripCost(route, route.Nodes[route.Count]);
        return Math.Max(0, (chance * trip) - cost);
    }

    /// <summary>Times a route, and judges it.</summary>
    /// <returns>The highest chance of any one thing going wrong, by formula; and whether it holds.</returns>
    public (double Risk, bool Holds) Assess(WorkingRoute route, RiskSummary summary)
    {
        double limit = policy.LimitFor(route.Stops);
        double risk = loads.Assess(route, summary, byStop: policy.PricesFailures || times is not null);
        summary.FailureChance = risk;
        if (times is not null && (risk <= limit || route.Count == 1))
        {
            risk = Math.Max(risk, times.Assess(route, loads.Chances, limit));
        }

        // Whether a stop is served at all must not hang on an approximation.
        if (route.Count > 1 || route.Travel.IsRelaxed || !policy.HasServiceLevel
            || risk <= limit / 3 || risk >= hopeless)
        {
            return (risk, risk <= limit);
        }

        singleStops ??= new SingleStopTiming(problem, policy, new SimulationCheck(problem, policy));
        IndexedRoute best = singleStops.Best(ToRoute(route));
        times?.Timing.Adopt(route, best);
        return (risk, singleStops.Risk(best) <= policy.Allowed);
    }

    /// <summary>The route last assessed, with the timing that it was judged by.</summary>
    public IndexedRoute ToRoute(WorkingRoute route) =>
        times?.Timing.ApplyTo(route.ToIndexed(crisp.StopCount)) ?? route.ToIndexed(crisp.StopCount);

    /// <summary>What a feasible route's risk adds to its cost; infinite if it is too risky.</summary>
    private double Cost(WorkingRoute route)
    {
        if (!Assess(route, route.Summary<RiskSummary>()).Holds)
        {
            return double.PositiveInfinity;
        }

        double failures = policy.PricesFailures ? policy.FailureWeight * FailureCost(route) : 0;
        return failures + (times?.Timing.Cost(route) ?? 0);
    }

    private double FailureCost(WorkingRoute route)
    {
        double cost = 0;
        for (int index = 1; index <= route.Count; index++)
        {
            cost += loads.Chances[index] > 0 ? loads.Chances[index] * TripCost(route, route.Nodes[index]) : 0;
        }

        return cost;
    }

    /// <summary>To the start depot and back. Without a road, each way is taken as half the route.</summary>
    private static double TripCost(WorkingRoute route, int stop)
    {
        return CostOf(route.Travel.Between(stop, route.Start)) + CostOf(route.Travel.Between(route.Start, stop));

        double CostOf(CrispLeg leg) =>
            (route.Vehicle.DistanceCost * (leg.IsMissing ? route.Totals.Distance / 2 : leg.Distance))
            + (route.Vehicle.DurationCost * leg.Minutes);
    }
}
