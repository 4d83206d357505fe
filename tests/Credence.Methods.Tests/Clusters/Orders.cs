namespace Credence.Methods.Tests.Clusters;

/// <summary>The best order of a single route, by having the checker price every one.</summary>
internal static class Orders
{
    public static Stop[] Scattered(int seed, int count)
    {
        RandomValues random = new(seed);
        return [.. Enumerable.Range(0, count).Select(_ => Yards.At(random.Whole(-50, 50), random.Whole(-50, 50)))];
    }

    public static double LeastCost(Problem problem) => All([.. problem.Stops.Select(stop => stop.Id)])
        .Min(order => Checker.Check(problem, new Plan([new Route(problem.Vehicles[0].Id, order)])).Cost.Total);

    private static IEnumerable<string[]> All(string[] ids) => ids.Length == 1
        ? [ids]
        : ids.SelectMany(first => All([.. ids.Except([first])]), (first, rest) => rest.Prepend(first).ToArray());
}
