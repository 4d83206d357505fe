using Credence.Checking;
using Credence.Checking.Rules;
using Credence.Crisp;
using Credence.Risk;

namespace Credence.Solving;

/// <summary>
/// Corrects the reason for a stop that the checker thinks a vehicle could serve, but none can safely enough.
/// </summary>
/// <param name="problem">The problem, at the plan's level.</param>
/// <param name="options">The call's options.</param>
/// <param name="clock">Bounds the work.</param>
internal sealed class PooledReasons(Problem problem, SolveOptions options, ExplanationClock clock)
{
    private const int MostTripsForStop = 200;

    private readonly RiskPolicy policy = new(options, problem.Stops.Count);

    private SimulationCheck Simulation => field ??= new SimulationCheck(problem, policy);

    private RouteRiskEstimator Estimator =>
        field ??= new RouteRiskEstimator(problem, new CrispProblem(problem), new Distributions(problem), policy);

    public UnassignedStop Explain(UnassignedStop entry)
    {
        if (!policy.HasServiceLevel || entry.IsImpossible || problem.FindStop(entry.Stop.Id) is not { } stop)
        {
            return entry;
        }

        (double? least, int tried) = (null, 0);
        HashSet<int> tooSmall = [];
        foreach (IndexedRoute alone in clock.IsOutOfTime() ? [] : NearestTrips(stop, tooSmall))
        {
            if (++tried > MostTripsForStop || clock.IsOutOfTime())
            {
                break;
            }

            if (!RouteRules.Violations(new RouteEvaluation(problem, alone, problem.Credibility)).Any())
            {
                least = Math.Min(least ?? 1, LeastRisk(alone, tooSmall));
                if (least <= policy.Allowed)
                {
                    return entry;
                }
            }
        }

        return tried > MostTripsForStop || clock.IsOutOfTime() ? Unsettled(entry)
            : least is not { } risk ? entry
            : new UnassignedStop(
                entry.Stop,
                UnassignedReason.ServiceLevel,
                $"holds on only {Wording.Figure(Math.Floor(1000 * (1 - risk)) / 10)}% of days even on a route of its "
                + $"own; the service level is {Wording.Figure(100 * (1 - policy.Allowed))}%");
    }

    private static UnassignedStop Unsettled(UnassignedStop entry) => entry.Reason == UnassignedReason.Skipped
        ? entry
        : new UnassignedStop(
            entry.Stop,
            entry.Reason,
            "is on no route; there was no time to find out whether a route of its own would reach the service level");

    /// <summary>Notes a vehicle type that fails by its load, which no other depot or period can mend.</summary>
    private double LeastRisk(IndexedRoute alone, HashSet<int> tooSmall)
    {
        (IndexedRoute route, double estimated) = Estimator.Estimate(alone);
        if (estimated < policy.Allowed / 3)
        {
            return estimated;
        }

        if (Simulation.Assess(route).FailureProbability > policy.Allowed)
        {
            tooSmall.Add(alone.Vehicle);
        }

        SingleStopTiming timing = new(problem, policy, Simulation);
        return timing.Risk(timing.Best(route));
    }

    /// <summary>
    /// The routes of one stop that could be the safest: of depots with equal hours, only the nearest.
    /// </summary>
    private IEnumerable<IndexedRoute> NearestTrips(int stop, HashSet<int> tooSmall) =>
        from vehicle in Enumerable.Range(0, problem.Vehicles.Count)
        let type = problem.Vehicles[vehicle]
        where type.Count > 0 && type.HasSkillsFor(problem.Stops[stop])
        from period in Enumerable.Range(0, problem.PeriodCount)
        where !tooSmall.Contains(vehicle) && problem.Stops[stop].AllowsPeriod(problem.PeriodName(period))
        from trip in NearestTrips(stop, vehicle, period).TakeWhile(_ => !tooSmall.Contains(vehicle))
        select trip;

    private IEnumerable<IndexedRoute> NearestTrips(int stop, int vehicle, int period)
    {
        (DepotOptions depots, bool isOpen) = (problem.DepotsOf(vehicle), problem.Vehicles[vehicle].Open);
        bool returns = !isOpen && depots.Ends.Length == 0;
        int[] ends = Nearest(depots.Ends, Back);
        return
            from start in Nearest(depots.StartsIn(period), depot => Out(depot) + (returns ? Back(depot) : 0))
            from end in ends.DefaultIfEmpty(start)
            select new IndexedRoute(vehicle, 1, period, start, isOpen ? null : end, [stop]);

        int[] Nearest(int[] choices, Func<int, double> minutes) =>
            [.. choices.OrderBy(minutes).DistinctBy(depot => problem.Depots[depot].Window)];

        double Out(int depot) => Minutes(problem.DepotNode(depot), stop);

        double Back(int depot) => Minutes(stop, problem.DepotNode(depot));

        double Minutes(int from, int to) => CheckedLeg.Between(problem, period, from, to, 1) is { Exists: true } leg
            ? leg.Minutes
            : double.PositiveInfinity;
    }
}
