using Credence.Methods.Shared;

namespace Credence.Methods.Coevolution;

/// <summary>The two operators that make children: population I's recombination and population II's crossover.</summary>
internal sealed class Breeder(MethodRun run, Customers customers, CheapestInsertion insertion)
{
    private const int FewestRemoved = 4;
    private const int MostRemoved = 60;

    private readonly NearStops near = new(run, MostRemoved);

    /// <summary>Inserts anew the customers round a random stop, and at times those of a short route.</summary>
    public Individual Recombine(Individual parent)
    {
        int[] around = near.To(run.Dice.Pick<int>(run.Stops));
        HashSet<int> removed =
            [.. around.Take(FewestRemoved + run.Dice.NextInt(around.Length)).SelectMany(customers.Of)];
        if (parent.Trips.Count > 0 && run.Dice.Chance(0.5))
        {
            Trip[] shortestFirst = [.. parent.Trips.OrderBy(trip => trip.Stops.Length)];
            removed.UnionWith(shortestFirst[Selection.ByRank(shortestFirst.Length, run.Dice)].Stops);
        }

        return insertion.Complete(Without(parent.Trips, removed));
    }

    /// <summary>
    /// The child has a few of the father's routes whole, and the mother's routes without their stops. Her routes that
    /// lose most make way for his, and the stops that are then in neither are inserted.
    /// </summary>
    public Individual Cross(Individual mother, Individual father)
    {
        int[] around = near.To(run.Dice.Pick<int>(run.Stops));
        List<Trip> given =
        [
            .. around.SelectMany(stop => father.Trips.Where(trip => trip.Stops.Contains(stop)))
                .Distinct()
                .Take(1 + run.Dice.NextInt(father.Trips.Count / 2)),
        ];
        HashSet<int> taken = [.. given.SelectMany(trip => trip.Stops)];
        IEnumerable<Trip> kept = mother.Trips
            .OrderByDescending(trip => trip.Stops.Count(taken.Contains) / (double)trip.Stops.Length)
            .Skip(given.Count);
        return insertion.Complete(
        [
            .. given.Concat(Without(kept, taken))
                .GroupBy(trip => trip.Route.Vehicle)
                .SelectMany(type => type.Take(run.Crisp.Vehicles[type.Key].Count)),
        ]);
    }

    /// <summary>A route that a short cut would break, by a missing road or a slow one, is given up whole.</summary>
    private static List<Trip> Without(IEnumerable<Trip> trips, HashSet<int> removed) =>
    [
        .. trips
            .Select(trip => Array.Exists(trip.Stops, removed.Contains)
                ? trip.With(Array.FindAll(trip.Stops, stop => !removed.Contains(stop)))
                : trip)
            .Where(trip => trip is { IsValid: true, Stops.Length: > 0 }),
    ];
}
