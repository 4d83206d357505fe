namespace Credence.Methods.Fmop;

/// <summary>Each customer's seed. A seed is its own.</summary>
internal sealed class Clustering
{
    public Clustering(Customers customers, int[] seedOf)
    {
        SeedOf = seedOf;
        Clusters = [.. Enumerable.Range(0, seedOf.Length).GroupBy(each => seedOf[each], (_, all) => all.ToArray())];
        Totals = seedOf.Select((seed, customer) => customers.Link(customer, seed)).Aggregate((sum, link) => sum + link);
        Fits = Clusters.All(cluster => customers.Load(cluster) <= customers.Capacity);
    }

    public int[] SeedOf { get; }

    /// <summary>The members of each cluster, in rising order.</summary>
    public int[][] Clusters { get; }

    public Totals Totals { get; }

    /// <summary>Whether no cluster overloads a vehicle.</summary>
    public bool Fits { get; }
}
