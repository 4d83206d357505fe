using Credence.Checking.Rules;

namespace Credence.Checking;

/// <summary>The routes that could serve a single stop: one for each type, period and pair of depots.</summary>
/// <param name="problem">The problem.</param>
/// <param name="isAvailable">Which of them to consider. It is asked before the stop is known.</param>
internal sealed class SingleStopRoutes(Problem problem, Func<IndexedRoute, bool> isAvailable)
{
    private readonly List<IndexedRoute> emptyRoutes =
    [
        .. from vehicle in Enumerable.Range(0, problem.Vehicles.Count)
           let type = problem.Vehicles[vehicle]
           where type.Count > 0
           from period in Enumerable.Range(0, problem.PeriodCount)
           from start in problem.DepotsOf(vehicle).StartsIn(period)
           from end in problem.DepotsOf(vehicle).Ends.DefaultIfEmpty(start)
           let empty = new IndexedRoute(vehicle, 1, period, start, type.Open ? null : end, [])
           where isAvailable(empty)
           select empty,
    ];

    /// <summary>Those whose skills and period suit the stop.</summary>
    public IEnumerable<IndexedRoute> For(int stop) =>
        emptyRoutes.Where(empty => Suits(empty, stop)).Select(empty => empty with { Stops = [stop] });

    /// <summary>Those that keep every rule.</summary>
    public IEnumerable<IndexedRoute> Feasible(int stop)
    {
        for (int index = 0; index < emptyRoutes.Count; index++)
        {
            IndexedRoute route = emptyRoutes[index] with { Stops = [stop] };
            if (Suits(route, stop)
                && !RouteRules.Violations(new RouteEvaluation(problem, route, problem.Credibility)).Any())
            {
                // With hundreds of depots, what served this stop is by far the best guess for the next.
                (emptyRoutes[0], emptyRoutes[index]) = (emptyRoutes[index], emptyRoutes[0]);
                yield return route;
            }
        }
    }

    private bool Suits(IndexedRoute route, int stop) =>
        problem.Vehicles[route.Vehicle].HasSkillsFor(problem.Stops[stop])
        && problem.Stops[stop].AllowsPeriod(problem.PeriodName(route.Period));
}
