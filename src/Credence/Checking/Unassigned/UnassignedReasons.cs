using Credence.Checking.Rules;

namespace Credence.Checking;

/// <summary>Says why each stop left out is left out, by trying it alone on every vehicle.</summary>
/// <param name="problem">The problem.</param>
/// <param name="routes">The plan's routes.</param>
/// <param name="mustStop">Asked as the work goes on. Once it is true, the remaining stops get no reason.</param>
internal sealed class UnassignedReasons(Problem problem, IReadOnlyList<CheckedRoute> routes, Func<bool> mustStop)
{
    /// <summary>In legs measured; a route counts as several. This is some seconds' work.</summary>
    private const long MostWork = 30_000_000;

    /// <summary>This much is done whatever the clock says. It takes about a tenth of a second.</summary>
    private const long LeastWork = 600_000;

    private const int WorkForRoute = 15;

    private readonly ShortestPaths shortestPaths = new(problem);
    private readonly Dictionary<int, int> routesByType = routes.CountBy(route => route.Indexed.Vehicle).ToDictionary();
    private long routesTried;

    private SingleStopRoutes Alone => field ??= new SingleStopRoutes(problem, shortestPaths);

    private IEnumerable<int> AllTypes => Enumerable.Range(0, problem.Vehicles.Count);

    /// <summary>
    /// A vehicle that drives in another period may stand at the wrong depot, so only unused ones count.
    /// </summary>
    private int[] IdleTypes =>
        field ??= [.. AllTypes.Where(type => routesByType.GetValueOrDefault(type) < problem.Vehicles[type].Count)];

    private string AtLevel => problem.HasEstimates ? $" at credibility {Wording.Exact(problem.Credibility)}" : "";

    private static (UnassignedReason, string) Unexamined => (
        UnassignedReason.NotPlanned, "is on no route; with so many stops left out, there was no time to find out why");

    public IEnumerable<UnassignedStop> Explain() =>
        Enumerable.Range(0, problem.Stops.Count)
            .Except(routes.SelectMany(route => route.Indexed.Stops))
            .Select(Explain);

    private UnassignedStop Explain(int index)
    {
        Stop stop = problem.Stops[index];
        long work = Alone.Legs + (WorkForRoute * routesTried);
        if (work > MostWork || (mustStop() && work > LeastWork))
        {
            (UnassignedReason code, string text) = stop.SkipPenalty is { } paid ? Skipped(paid) : Unexamined;
            return new UnassignedStop(stop, code, text);
        }

        IEnumerable<IndexedRoute> onAny = AllTypes.SelectMany(type => Alone.For(index, type, mayHaveMoved: true));
        IEnumerable<IndexedRoute> onIdle = IdleTypes.SelectMany(type => Alone.For(index, type, mayHaveMoved: false));
        (UnassignedReason reason, string message) = onAny.FirstOrDefault(IsFeasible) switch
        {
            null => WhyInfeasible(stop, onAny),
            _ when stop.SkipPenalty is { } penalty => Skipped(penalty),
            _ when onIdle.FirstOrDefault(IsFeasible) is { } idle => (
                UnassignedReason.NotPlanned,
                $"is on no route, though an idle \"{problem.Vehicles[idle.Vehicle].Id}\" could serve it"),
            { } route => (
                UnassignedReason.FleetFull,
                $"could be served on its own, but the fleet is full in this plan{AtLevel}; "
                + $"another \"{problem.Vehicles[route.Vehicle].Id}\" could take it"),
        };
        return new UnassignedStop(stop, reason, message);
    }

    private bool IsFeasible(IndexedRoute route)
    {
        routesTried++;
        return !RouteRules.Violations(new RouteEvaluation(problem, route, problem.Credibility)).Any();
    }

    /// <summary>
    /// A route of one stop, by the shortest paths there and back unless its load already rules it out.
    /// </summary>
    private RouteEvaluation AtBest(IndexedRoute route)
    {
        RouteEvaluation direct = new(problem, route, problem.Credibility);
        return shortestPaths.CanDiffer(route.Period)
            && RouteRules.Violations(direct).First().Kind != ViolationKind.Capacity
            ? new RouteEvaluation(problem, route, problem.Credibility, shortestPaths.For(route))
            : direct;
    }

    private (UnassignedReason, string) WhyInfeasible(Stop stop, IEnumerable<IndexedRoute> alone)
    {
        RouteEvaluation[] evaluations = [.. alone.Select(AtBest)];
        if (evaluations.Length == 0)
        {
            return problem.Vehicles.Any(vehicle => vehicle.Count > 0)
                ? (UnassignedReason.Skills, $"requires {Wording.List(stop.Requires)}, which no one vehicle has")
                : (UnassignedReason.FleetFull, "has no vehicle to serve it: every count is 0");
        }

        // The vehicles that get furthest through the rules tell the planner most.
        IGrouping<ViolationKind?, RouteEvaluation> closest = evaluations
            .GroupBy(evaluation => RouteRules.Violations(evaluation).FirstOrDefault()?.Kind)
            .OrderByDescending(group => HowFar(group.Key))
            .First();
        return closest.Key switch
        {
            null when stop.SkipPenalty is { } penalty => Skipped(penalty),
            null => (UnassignedReason.NoDirectTrip,
                "can be served only by way of other stops, and no route of this plan has a place for it"),
            ViolationKind.Capacity => (UnassignedReason.Capacity, TooLarge([.. closest])),
            ViolationKind.NoRoad => (UnassignedReason.NoRoad, "has no road to it from a depot, or none back"),
            ViolationKind.Window => (UnassignedReason.Window,
                $"must begin by {Wording.Time(stop.LatestBegin)}; no vehicle can be there before "
                + $"{Wording.Time(closest.Min(evaluation => evaluation.Schedule.EarliestTime(1)))}{AtLevel}"),
            ViolationKind.Duration => (UnassignedReason.Duration, EvenAlone(closest)),
            ViolationKind.Distance => (UnassignedReason.Distance, EvenAlone(closest)),
            _ => (UnassignedReason.Hours, EvenAlone(closest)),
        };
    }

    /// <summary>The place of a first violation among the rules, in the order in which they are tested.</summary>
    private static int HowFar(ViolationKind? violation) => violation switch
    {
        ViolationKind.Capacity => 0,
        { } later => (int)later,
        null => int.MaxValue,
    };

    private static (UnassignedReason, string) Skipped(double penalty) =>
        (UnassignedReason.Skipped, $"is optional; this plan pays its skip penalty of {Wording.Figure(penalty)}");

    private string EvenAlone(IEnumerable<RouteEvaluation> evaluations)
    {
        RouteEvaluation quickest = evaluations.OrderBy(evaluation => evaluation.Schedule.ShortestDuration).First();
        return $"is out of reach{AtLevel}: even with no other stop, {RouteRules.Violations(quickest).First().Message}";
    }

    private string TooLarge(RouteEvaluation[] evaluations)
    {
        foreach (string dimension in problem.Dimensions)
        {
            double needed = evaluations[0].Loads(dimension).Max();
            double largest = evaluations.Max(evaluation => evaluation.Capacity(dimension) ?? double.PositiveInfinity);
            if (Tolerance.Exceeds(needed, largest))
            {
                string suited = evaluations[0].Stops[0].Requires.Count > 0 ? " with its skills" : "";
                return $"needs {Wording.Quantity(needed, dimension)}{AtLevel}; "
                    + $"the largest vehicle{suited} takes {Wording.Figure(largest)}";
            }
        }

        IEnumerable<string> needs =
            problem.Dimensions.Select(each => Wording.Quantity(evaluations[0].Loads(each).Max(), each));
        return $"needs {string.Join(" and ", needs)}{AtLevel}; no one vehicle takes all of that";
    }
}
