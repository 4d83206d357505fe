namespace Credence.Methods.Fmop;

/// <summary>A clustering that changes move by move, and may overload its vehicles on the way.</summary>
internal sealed class WorkingClustering
{
    private readonly Customers customers;
    private readonly int[] clusterOf;
    private readonly int[] seeds;
    private readonly List<int>[] members;
    private readonly double[] loads;
    private int overloaded;

    public WorkingClustering(Customers customers, Clustering start)
    {
        this.customers = customers;
        seeds = Array.ConvertAll(start.Clusters, cluster => start.SeedOf[cluster[0]]);
        clusterOf = Array.ConvertAll(start.SeedOf, seed => Array.IndexOf(seeds, seed));
        members = Array.ConvertAll(start.Clusters, cluster => cluster.ToList());
        loads = Array.ConvertAll(start.Clusters, customers.Load);
        overloaded = loads.Count(load => load > customers.Capacity);
        Totals = start.Totals;
    }

    public Totals Totals { get; private set; }

    public bool Fits => overloaded == 0;

    public int[] SeedOfEach() => Array.ConvertAll(clusterOf, cluster => seeds[cluster]);

    /// <summary>
    /// The customer joins its partner's cluster or swaps places with it. A seed always swaps, and so the partner
    /// becomes the seed. Null if there is no such move.
    /// </summary>
    public Move? Propose(int customer, int partner, bool swaps)
    {
        (int source, int target) = (clusterOf[customer], clusterOf[partner]);
        bool isSeed = seeds[source] == customer;
        if (isSeed ? seeds[target] == partner : source == target)
        {
            return null;
        }

        swaps = isSeed || (swaps && seeds[target] != partner);
        Totals totals =
            Totals + (isSeed ? ReplaceSeed(customer, partner) : Relink(customer, seeds[source], seeds[target]));
        if (swaps && !isSeed)
        {
            totals += Relink(partner, seeds[target], seeds[source]);
        }

        double shifted = source == target ? 0 : customers.Demands[customer] - (swaps ? customers.Demands[partner] : 0);
        double added = Overload(loads[source] - shifted) - Overload(loads[source])
            + Overload(loads[target] + shifted) - Overload(loads[target]);
        return new Move(customer, partner, swaps, totals, added);
    }

    public void Make(Move move)
    {
        (int source, int target) = (clusterOf[move.Customer], clusterOf[move.Partner]);
        seeds[source] = seeds[source] == move.Customer ? move.Partner : seeds[source];
        Totals = move.Totals;
        Transfer(move.Customer, target);
        if (move.Swaps)
        {
            Transfer(move.Partner, source);
        }
    }

    private Totals Relink(int customer, int from, int to) =>
        customers.Link(customer, to) - customers.Link(customer, from);

    /// <summary>The change when a customer and a seed swap roles and clusters.</summary>
    private Totals ReplaceSeed(int seed, int newSeed)
    {
        Totals change = default;
        foreach (int member in members[clusterOf[seed]])
        {
            change += Relink(member, seed, newSeed);
        }

        int other = seeds[clusterOf[newSeed]];
        return other == seed ? change : change + Relink(seed, newSeed, other) - customers.Link(newSeed, other);
    }

    private double Overload(double load) => double.MaxNative(0, load - customers.Capacity);

    private void Transfer(int customer, int cluster)
    {
        members[clusterOf[customer]].Remove(customer);
        AddLoad(clusterOf[customer], -customers.Demands[customer]);
        clusterOf[customer] = cluster;
        members[cluster].Add(customer);
        AddLoad(cluster, customers.Demands[customer]);
    }

    private void AddLoad(int cluster, double amount)
    {
        overloaded -= loads[cluster] > customers.Capacity ? 1 : 0;
        loads[cluster] += amount;
        overloaded += loads[cluster] > customers.Capacity ? 1 : 0;
    }

    /// <summary>A move, with the totals after it.</summary>
    public readonly record struct Move(int Customer, int Partner, bool Swaps, Totals Totals, double AddedOverload);
}
