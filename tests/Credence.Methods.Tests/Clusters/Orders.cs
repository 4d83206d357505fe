using static Credence.Methods.Tests.Clusters.ClusterProblems;

namespace Credence.Methods.Tests.Clusters;

/// <summary>The best order of a single route, by having the checker price every one.</summary>
internal static class Orders
{
    public static Stop[] Scattered(int seed, int count)
    {
        RandomValues random = new(seed);
        return [.. Enumerable.Range(0, count).Select(_ => At(random.Whole(-50, 50), random.Whole(-50, 50)))];
    }

    public static double LeastCost(Problem problem) =>
        Permutations.Of<string>([.. problem.Stops.Select(stop => stop.Id)])
            .Min(order => Checker.Check(problem, new Plan([new Route(problem.Vehicles[0].Id, order)])).Cost.Total);
}
