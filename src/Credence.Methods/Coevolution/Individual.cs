using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.Coevolution;

/// <summary>A member of either population: valid routes, none of them empty. It never changes.</summary>
internal sealed class Individual(MethodRun run, IReadOnlyList<Trip> trips)
{
    public IReadOnlyList<Trip> Trips => trips;

    public Score Score { get; } = new(
        run.Stops.Length - trips.Sum(trip => trip.Stops.Length),
        run.Crisp.FewestRoutesFirst ? trips.Count : 0,
        trips.Sum(trip => trip.Cost));

    public IEnumerable<IndexedRoute> Routes => trips.Select((trip, index) => trip.Route with { Unit = index + 1 });

    /// <summary>Best first, and only one of any that score alike, so that copies cannot fill a population.</summary>
    public static List<Individual> Ranked(IEnumerable<Individual> individuals) =>
        [.. individuals.DistinctBy(each => each.Rank).OrderBy(each => each.Rank)];

    /// <summary>The cost is cut to single precision, so that the order in which it was summed does not show.</summary>
    private (long, int, float) Rank => (Score.LeftOut, Score.Routes, (float)Score.Cost);
}
