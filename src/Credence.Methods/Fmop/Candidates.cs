namespace Credence.Methods.Fmop;

/// <summary>Narrows the model from every pair of customers to the likely pairs round a starting clustering.</summary>
internal static class Candidates
{
    private const int MostStopsForWholeModel = 30;
    private const int Usual = 4;
    private const int MostPairs = 100_000;

    /// <exception cref="InputException">The model would be too large to solve.</exception>
    public static int Choose(int? wanted, int stops)
    {
        int count = wanted ?? (stops <= MostStopsForWholeModel ? stops : Usual);
        int most = (int)Math.Sqrt(MostPairs / stops);
        return count <= most || stops * stops <= MostPairs
            ? count
            : throw new InputException(
                "candidates", $"{count} makes too large a model of {stops} stops; give at most {most}.");
    }

    /// <summary>Whether that many leave nothing out.</summary>
    public static bool AreAll(Clustering start, int count) =>
        start.Clusters.Length <= count && start.Clusters.All(cluster => cluster.Length <= count);

    /// <summary>
    /// Each customer with the best seeds of its best clusters. Its own cluster and each present seed come first, so
    /// that the start stays a solution.
    /// </summary>
    public static IEnumerable<(int Customer, int Seed)> Pairs(
        Customers customers, ClusteringObjective objective, Clustering start, int count)
    {
        int[][] seeds = Array.ConvertAll(start.Clusters, cluster => Best(cluster, seed => Value(cluster, seed)));
        return
            from customer in Enumerable.Range(0, customers.Count)
            from cluster in Best(seeds, each => Value([customer], each[0]))
            from seed in cluster
            where seed == customer || customers.Demands[seed] + customers.Demands[customer] <= customers.Capacity
            select (customer, seed);

        T[] Best<T>(T[] choices, Func<T, double> value) => [.. choices.OrderByDescending(value).Take(count)];

        double Value(int[] movers, int seed) => start.SeedOf[movers[0]] == seed
            ? double.PositiveInfinity
            : objective.At(movers.Aggregate(start.Totals, (totals, mover) =>
                totals + customers.Link(mover, seed) - customers.Link(mover, start.SeedOf[mover])));
    }
}
