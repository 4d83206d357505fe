namespace Credence.Checking;

/// <summary>The routes that could serve a single stop: one for each type, period and pair of depots.</summary>
/// <param name="problem">The problem.</param>
/// <param name="isAvailable">Which of them to consider. It is asked before the stop is known.</param>
internal sealed class LoneRoutes(Problem problem, Func<ResolvedRoute, bool> isAvailable)
{
    private readonly List<ResolvedRoute> blanks =
    [
        .. from vehicle in Enumerable.Range(0, problem.Vehicles.Count)
           let type = problem.Vehicles[vehicle]
           where type.Count > 0
           from period in Enumerable.Range(0, problem.PeriodCount)
           from start in problem.DepotsOf(vehicle).StartsIn(period)
           from end in problem.DepotsOf(vehicle).Ends.DefaultIfEmpty(start)
           let blank = new ResolvedRoute(vehicle, 1, period, start, type.Open ? null : end, [])
           where isAvailable(blank)
           select blank,
    ];

    /// <summary>Those whose skills and period suit the stop.</summary>
    public IEnumerable<ResolvedRoute> For(int stop) =>
        blanks.Where(blank => Suits(blank, stop)).Select(blank => blank with { Stops = [stop] });

    /// <summary>Those that keep every rule.</summary>
    public IEnumerable<ResolvedRoute> Workable(int stop)
    {
        for (int index = 0; index < blanks.Count; index++)
        {
            ResolvedRoute route = blanks[index] with { Stops = [stop] };
            if (Suits(route, stop) && !RouteRules.Breaches(new RouteWalk(problem, route, problem.Credibility)).Any())
            {
                // With hundreds of depots, what served this stop is by far the best guess for the next.
                (blanks[0], blanks[index]) = (blanks[index], blanks[0]);
                yield return route;
            }
        }
    }

    private bool Suits(ResolvedRoute route, int stop) =>
        problem.Vehicles[route.Vehicle].HasSkillsFor(problem.Stops[stop])
        && problem.Stops[stop].AllowsPeriod(problem.PeriodName(route.Period));
}
