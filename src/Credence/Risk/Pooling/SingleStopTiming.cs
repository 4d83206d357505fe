using Credence.Checking;
using Credence.Checking.Rules;

namespace Credence.Risk;

/// <summary>
/// Finds by simulation a timing that lets a route of one stop reach the service level, if there is any.
/// </summary>
internal sealed class SingleStopTiming(Problem problem, RiskPolicy policy, SimulationCheck simulation)
{
    private const int Halvings = 12;

    /// <summary>The route as given if it holds; else the nearest timing that does; else the safest of all.</summary>
    public IndexedRoute Best(IndexedRoute route)
    {
        if (route.LeaveAt is not { } usual || Holds(route))
        {
            return route;
        }

        IndexedRoute safest = Safest(route);
        if (!Holds(safest))
        {
            return safest;
        }

        // Safety costs waiting and early penalties, so go back towards the given timing as far as it still holds.
        // Stopping a little inside the level keeps the luck of these draws from taking it over.
        double usualWait = route.WaitLimit(0) ?? problem.Stops[route.Stops[0]].Window.Opens;
        (IndexedRoute best, double holding, double failing) = (safest, 0, 1);
        for (int step = 0; step < Halvings; step++)
        {
            double share = (holding + failing) / 2;
            IndexedRoute between = Timed(route, double.Lerp(safest.LeaveAt ?? 0, usual, share), share * usualWait);
            (best, holding, failing) =
                Risk(between) <= policy.Target ? (between, share, failing) : (best, holding, share);
        }

        return best;
    }

    /// <summary>The highest chance of any one thing going wrong; 1 if the route is not even valid as planned.</summary>
    public double Risk(IndexedRoute route) => IsValid(route) ? simulation.Risk(route) : 1;

    private bool Holds(IndexedRoute route) => Risk(route) <= policy.Allowed;

    private bool IsValid(IndexedRoute route) =>
        !RouteRules.Violations(new RouteEvaluation(problem, route, problem.Credibility)).Any();

    /// <summary>
    /// It waits for nothing that it need not, and leaves at once, unless that makes it longer than it may be. Then the
    /// risks of being too long and of being too late are brought level.
    /// </summary>
    private IndexedRoute Safest(IndexedRoute route)
    {
        RouteEvaluation free = new(problem, route with { LeaveAt = null }, problem.Credibility);
        ScheduleEvent[] events = free.Schedule.Events;
        IndexedRoute best = Timed(route, events[0].Earliest, waitUntil: 0);
        if (free.Vehicle.MaxDuration is not { } longest)
        {
            return best;
        }

        // Past the second bound the shift ends before the duration does, so leaving later gains nothing.
        double early = events[0].Earliest;
        double late = Math.Min(events.Min(each => each.Latest - each.Busy), events[^1].Latest - longest);
        late = Math.Min(late, events.Max(each => each.Earliest));
        for (int step = 0; step < 2 * Halvings && late - early > 1e-3 && !Holds(best); step++)
        {
            double middle = (early + late) / 2;
            IndexedRoute tried = Timed(route, middle, waitUntil: 0);
            RouteRisk? found = IsValid(tried) ? simulation.Assess(tried) : null;
            bool isTooLong = found is null || found.OvertimeProbability >= 1 - found.HardLimitProbabilities[0];
            (early, late) = isTooLong ? (middle, late) : (early, middle);
            best = Risk(tried) < Risk(best) ? tried : best;
        }

        return best;
    }

    private IndexedRoute Timed(IndexedRoute route, double departure, double waitUntil) => route with
    {
        LeaveAt = departure,
        WaitUntil = problem.Stops[route.Stops[0]] is { EarlyPenalty: not null } stop && waitUntil < stop.Window.Opens
            ? new Dictionary<int, double> { [route.Stops[0]] = waitUntil }
            : null,
    };
}
