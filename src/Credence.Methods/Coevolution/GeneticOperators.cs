using Credence.Methods.Shared;

namespace Credence.Methods.Coevolution;

/// <summary>The two operators that make children: population I's recombination and population II's crossover.</summary>
internal sealed class GeneticOperators(MethodRun run, Customers customers, CheapestInsertion insertion)
{
    private const int FewestRemoved = 4;
    private const int MostRemoved = 60;

    private readonly NearestStops near = new(run, MostRemoved);

    /// <summary>Inserts anew the customers round a random stop, and at times those of a short route.</summary>
    public Individual Recombine(Individual parent)
    {
        int[] around = near.To(run.Random.Pick<int>(run.Stops));
        HashSet<int> removed =
            [.. around.Take(FewestRemoved + run.Random.NextInt(around.Length)).SelectMany(customers.Of)];
        if (parent.Routes.Count > 0 && run.Random.Chance(0.5))
        {
            EvaluatedRoute[] shortestFirst = [.. parent.Routes.OrderBy(route => route.Stops.Length)];
            removed.UnionWith(shortestFirst[Selection.ByRank(shortestFirst.Length, run.Random)].Stops);
        }

        return insertion.Complete(Without(parent.Routes, removed));
    }

    /// <summary>
    /// The child has a few of the father's routes whole, and the mother's routes without their stops. Her routes that
    /// lose most make way for his, and the stops that are then in neither are inserted.
    /// </summary>
    public Individual Cross(Individual mother, Individual father)
    {
        int[] around = near.To(run.Random.Pick<int>(run.Stops));
        List<EvaluatedRoute> given =
        [
            .. around.SelectMany(stop => father.Routes.Where(route => route.Stops.Contains(stop)))
                .Distinct()
                .Take(1 + run.Random.NextInt(father.Routes.Count / 2)),
        ];
        HashSet<int> taken = [.. given.SelectMany(route => route.Stops)];
        IEnumerable<EvaluatedRoute> kept = mother.Routes
            .OrderByDescending(route => route.Stops.Count(taken.Contains) / (double)route.Stops.Length)
            .Skip(given.Count);
        return insertion.Complete(
        [
            .. given.Concat(Without(kept, taken))
                .GroupBy(route => route.Indexed.Vehicle)
                .SelectMany(type => type.Take(run.Crisp.Vehicles[type.Key].Count)),
        ]);
    }

    /// <summary>A route that a short cut would break, by a missing road or a slow one, is given up whole.</summary>
    private static List<EvaluatedRoute> Without(IEnumerable<EvaluatedRoute> routes, HashSet<int> removed) =>
    [
        .. routes
            .Select(route => Array.Exists(route.Stops, removed.Contains)
                ? route.With(Array.FindAll(route.Stops, stop => !removed.Contains(stop)))
                : route)
            .Where(route => route is { IsValid: true, Stops.Length: > 0 }),
    ];
}
