using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.Coevolution;

/// <summary>A member of either population: valid routes, none of them empty. It never changes.</summary>
internal sealed class Individual(MethodRun run, IReadOnlyList<EvaluatedRoute> routes)
{
    public IReadOnlyList<EvaluatedRoute> Routes => routes;

    public Score Score { get; } = new(
        run.Stops.Length - routes.Sum(route => route.Stops.Length),
        run.Crisp.FewestRoutesFirst ? routes.Count : 0,
        routes.Sum(route => route.Cost));

    public IEnumerable<IndexedRoute> IndexedRoutes =>
        routes.Select((route, index) => route.Indexed with { Unit = index + 1 });

    /// <summary>Best first, and only one of any that score alike, so that copies cannot fill a population.</summary>
    public static List<Individual> Ranked(IEnumerable<Individual> individuals) =>
        [.. individuals.DistinctBy(each => each.Rank).OrderBy(each => each.Rank)];

    /// <summary>The cost is cut to single precision, so that the order in which it was summed does not show.</summary>
    private (long, int, float) Rank => (Score.LeftOut, Score.Routes, (float)Score.Cost);
}
