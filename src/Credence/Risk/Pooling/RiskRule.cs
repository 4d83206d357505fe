using System.Runtime.CompilerServices;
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

    private readonly RiskScreen screen = new(crisp, distributions, policy);
    private readonly VerdictCache verdicts = new(crisp.StopCount);
    private SingleStopTiming? singleStops;

    public RuleSummary NewSummary() => new RiskSummary(crisp.Dimensions);

    public void Evaluate(WorkingRoute route)
    {
        if (!route.IsInfeasible)
        {
            RiskSummary summary = route.Summary<RiskSummary>();
            summary.Key = VerdictCache.KeyOf(route, policy.Version);
            ref VerdictCache.Verdict verdict = ref verdicts.SlotOf(summary.Key);
            loads.Summarise(route, summary);
            if (verdict.Key != summary.Key)
            {
                verdict = new(summary.Key, Cost(route, summary), summary.FailureChance);
            }

            (double cost, summary.FailureChance) = (verdict.Cost, verdict.FailureChance);
            route.Totals.Violations = double.IsFinite(cost) ? 0 : 1;
            route.Totals.Cost += route.Totals.RiskCost = route.IsInfeasible ? 0 : cost;
        }
    }

    public void Evaluate(ref InsertionMove move)
    {
        // With deliveries alone, order does not change the chance of a failure, and only the last stops its cost.
        bool dependsOnOrder = times is not null || policy.IsTightened || crisp.HasSoftWindows
            || distributions.HasPickups || distributions.LoadsHighs
            || (policy.PricesFailures && move.Position >= move.Route.Count - 1);
        if (!dependsOnOrder)
        {
            move.Cost += move.NeedsTrial ? 0 : LeastCost(move.Route, move.Stop);
            return;
        }

        WorkingRoute route = move.Route;
        RiskSummary summary = route.Summary<RiskSummary>();
        ulong key =
            VerdictCache.KeyWith(summary.Key, route.Nodes[move.Position], move.Stop, route.Nodes[move.Position + 1]);
        ref VerdictCache.Verdict verdict = ref verdicts.SlotOf(key);
        if (verdict.Key != key && route.Count > 0 && Screened(move, summary) is { } cost)
        {
            verdict = new(key, cost, FailureChance: 0);
        }

        bool isKnown = verdict.Key == key && route.Count > 0;
        move.Cost += isKnown ? verdict.Cost - route.Totals.RiskCost : 0;
        move.NeedsTrial |= !isKnown;
    }

    /// <summary>In constant time, about what a stop would add; infinite if it cannot join.</summary>
    public double LeastCost(WorkingRoute route, int stop)
    {
        if (route.IsInfeasible)
        {
            return 0;
        }

        RiskSummary summary = route.Summary<RiskSummary>();
        double chance = LeastFailure(route, summary, stop);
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
        loads.Summarise(route, summary);
        return Judge(route, summary);
    }

    /// <summary>The route last assessed, with the timing that it was judged by.</summary>
    public IndexedRoute ToRoute(WorkingRoute route) =>
        times?.Timing.ApplyTo(route.ToIndexed(crisp.StopCount)) ?? route.ToIndexed(crisp.StopCount);

    private (double Risk, bool Holds) Judge(WorkingRoute route, RiskSummary summary)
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

    /// <summary>What a feasible route's risk adds to its cost; infinite if it is too risky.</summary>
    private double Cost(WorkingRoute route, RiskSummary summary)
    {
        if (route.Count > 1 && Screened(new InsertionMove { Route = route, Stop = -1 }, summary) is { } screened)
        {
            return screened;
        }

        if (!Judge(route, summary).Holds)
        {
            return double.PositiveInfinity;
        }

        double failures = policy.PricesFailures ? policy.FailureWeight * FailureCost(route) : 0;
        return failures + (times?.Timing.Cost(route) ?? 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LeastFailure(WorkingRoute route, RiskSummary summary, int stop) =>
        (policy.PricesFailures ? null : screen.Failure(route, summary, stop)) ?? loads.LeastWith(route, summary, stop);

    /// <summary>What a route's risk adds to its cost, where the screen can tell.</summary>
    private double? Screened(in InsertionMove move, RiskSummary summary)
    {
        if (policy.PricesFailures || !screen.Serves(move.Route))
        {
            return null;
        }

        double limit = policy.LimitFor(move.Route.Stops, move.Stop);
        return screen.Holds(move, summary, LeastFailure(move.Route, summary, move.Stop), limit) switch
        {
            true => 0,
            false => double.PositiveInfinity,
            null => null,
        };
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
