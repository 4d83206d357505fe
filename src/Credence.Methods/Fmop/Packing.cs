using Credence.Methods.Shared;

namespace Credence.Methods.Fmop;

/// <summary>Settles what the paper takes as given: the number of clusters, and stops that fit into them.</summary>
internal static class Packing
{
    /// <summary>The stops that the fleet can carry, and a first clustering that merely fits.</summary>
    public static (Customers Customers, Clustering First) Pack(
        MethodRun run, int? clusters, int fleet, StageBudgets stages)
    {
        int most = clusters ?? fleet;
        int[] stops = [.. run.Stops.OrderByDescending(stop => run.Crisp.Deliveries[stop])];
        Customers customers = new(run.Crisp, stops);
        int[] seedOf = FirstFit(customers.Demands, customers.Capacity);
        if (Seeds(seedOf).Length > most)
        {
            if (RemoveOverload(run, customers, seedOf, most, stages) is { } feasible)
            {
                return (customers, feasible);
            }

            run.Note("No way was found to fit every stop into the clusters, so the largest were left out.");
            customers = new Customers(run.Crisp, stops[FewestToDrop(customers, most)..]);
            seedOf = FirstFit(customers.Demands, customers.Capacity);
        }

        int lacking = (clusters ?? 0) - Seeds(seedOf).Length;
        foreach (int customer in Enumerable.Range(0, seedOf.Length).Except(Seeds(seedOf)).Take(lacking))
        {
            seedOf[customer] = customer;
        }

        return (customers, new Clustering(customers, seedOf));
    }

    private static int[] Seeds(int[] seedOf) => [.. seedOf.Distinct()];

    /// <summary>Each customer joins the first seed that has room, or becomes one.</summary>
    private static int[] FirstFit(double[] demands, double capacity)
    {
        int[] seedOf = new int[demands.Length];
        double[] loads = new double[demands.Length];
        List<int> seeds = [];
        foreach ((int customer, double demand) in demands.Index())
        {
            int first = seeds.FindIndex(seed => loads[seed] + demand <= capacity);
            if (first < 0)
            {
                seeds.Add(customer);
            }

            seedOf[customer] = first < 0 ? customer : seeds[first];
            loads[seedOf[customer]] += demand;
        }

        return seedOf;
    }

    /// <summary>Overloads the first clusters with the rest, and anneals until all fit; null if they never do.</summary>
    private static Clustering? RemoveOverload(
        MethodRun run, Customers customers, int[] seedOf, int most, StageBudgets stages)
    {
        int[] kept = Seeds(seedOf)[..most];
        Clustering overloaded = new(
            customers, [.. seedOf.Select((seed, customer) => seed <= kept[^1] ? seed : kept[customer % most])]);
        Annealing annealing =
            new(customers, new ClusteringObjective(-1 * LinearFunction.Distance), overloaded, run.Random);
        return customers.Demands.Sum() > most * customers.Capacity ? null : annealing.Run(stages.Extra(), share: 1);
    }

    private static int FewestToDrop(Customers customers, int most)
    {
        (int tooFew, int enough) = (0, customers.Count - most);
        while (enough - tooFew > 1)
        {
            int middle = (tooFew + enough) / 2;
            bool fits = Seeds(FirstFit(customers.Demands[middle..], customers.Capacity)).Length <= most;
            (tooFew, enough) = fits ? (tooFew, middle) : (middle, enough);
        }

        return enough;
    }
}
