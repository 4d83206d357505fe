using Credence.Checking;
using Credence.Checking.Rules;

namespace Credence.Tests.Search;

/// <summary>
/// The optimum of a tiny problem, from every route that the checker accepts and every way to combine them.
/// </summary>
internal static class Enumeration
{
    public static (int LeftOut, int Routes, double Cost) Optimum(Problem problem)
    {
        var weight = problem.Objective == Objective.Vehicles ? 1 : 0;
        Dictionary<int, (int Routes, double Cost)> bySet = new() { [0] = (0, 0) };
        for (var vehicle = 0; vehicle < problem.Vehicles.Count; vehicle++)
        {
            var routes =
                Enumerable.Range(0, problem.PeriodCount).Select(period => Routes(problem, vehicle, period)).ToList();
            for (var unit = 0; unit < Math.Min(problem.Vehicles[vehicle].Count, problem.Stops.Count); unit++)
            {
                // A state is the set of stops served so far, and where this vehicle stands.
                var states = Cheapest(
                    from state in bySet
                    from depot in problem.DepotsOf(vehicle).Starts
                    select KeyValuePair.Create((Set: state.Key, Depot: depot), state.Value));
                foreach (var inPeriod in routes)
                {
                    states = Cheapest(states.Concat(
                        from state in states
                        from route in inPeriod
                        where route.Key.Start == state.Key.Depot && (route.Key.Set & state.Key.Set) == 0
                        select KeyValuePair.Create(
                            (Set: state.Key.Set | route.Key.Set, Depot: route.Key.RestsAt),
                            (state.Value.Routes + weight, state.Value.Cost + route.Value.Cost))));
                }

                bySet = Cheapest(states.Select(state => KeyValuePair.Create(state.Key.Set, state.Value)));
            }
        }

        return bySet.Min(state =>
        {
            var leftOut = problem.Stops.Where((_, stop) => (state.Key & (1 << stop)) == 0).ToList();
            return (
                leftOut.Count(stop => stop.SkipPenalty is null),
                state.Value.Routes,
                state.Value.Cost + leftOut.Sum(stop => stop.SkipPenalty ?? 0));
        });
    }

    private static Dictionary<(int Set, int Start, int RestsAt), (int Routes, double Cost)> Routes(
        Problem problem, int vehicle, int period) => Cheapest(
        from stops in Sequences([], problem.Stops.Count)
        from start in problem.DepotsOf(vehicle).StartsIn(period)
        from end in problem.DepotsOf(vehicle).Ends.DefaultIfEmpty(start)
        let route = new IndexedRoute(vehicle, 1, period, start, problem.Vehicles[vehicle].Open ? null : end, stops)
        let evaluation = new RouteEvaluation(problem, route, problem.Credibility)
        where !RouteRules.Violations(evaluation).Any()
        select KeyValuePair.Create(
            (stops.Sum(stop => 1 << stop), start, end), (0, RoutePricing.Price(evaluation).Cost.Total)));

    private static IEnumerable<int[]> Sequences(int[] prefix, int stops) =>
        Enumerable.Range(0, stops).Except(prefix).Select(stop => (int[])[.. prefix, stop])
            .SelectMany(longer => Sequences(longer, stops).Prepend(longer));

    private static Dictionary<TKey, (int Routes, double Cost)> Cheapest<TKey>(
        IEnumerable<KeyValuePair<TKey, (int Routes, double Cost)>> paths) =>
        paths.GroupBy(way => way.Key).ToDictionary(group => group.Key, group => group.Min(way => way.Value));
}
