namespace Credence.Methods.Fmop;

/// <summary>A clustering that changes move by move, and may overload its vehicles on the way.</summary>
internal sealed class Draft
{
    private readonly Customers customers;
    private readonly int[] clusterOf;
    private readonly int[] seeds;
    private readonly List<int>[] members;
    private readonly double[] loads;
    private int overloaded;

    public Draft(Customers customers, Clustering start)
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
    /// The customer joins its partner's cluster or trades places with it. A seed always trades, and so the partner
    /// becomes the seed. Null if there is no such move.
    /// </summary>
    public Move? Propose(int customer, int partner, bool trades)
    {
        (int home, int away) = (clusterOf[customer], clusterOf[partner]);
        bool isSeed = seeds[home] == customer;
        if (isSeed ? seeds[away] == partner : home == away)
        {
            return null;
        }

        trades = isSeed || (trades && seeds[away] != partner);
        Totals totals = Totals + (isSeed ? Succession(customer, partner) : Relink(customer, seeds[home], seeds[away]));
        if (trades && !isSeed)
        {
            totals += Relink(partner, seeds[away], seeds[home]);
        }

        double shifted = home == away ? 0 : customers.Demands[customer] - (trades ? customers.Demands[partner] : 0);
        double added = Overload(loads[home] - shifted) - Overload(loads[home])
            + Overload(loads[away] + shifted) - Overload(loads[away]);
        return new Move(customer, partner, trades, totals, added);
    }

    public void Make(Move move)
    {
        (int home, int away) = (clusterOf[move.Customer], clusterOf[move.Partner]);
        seeds[home] = seeds[home] == move.Customer ? move.Partner : seeds[home];
        Totals = move.Totals;
        Transfer(move.Customer, away);
        if (move.Trades)
        {
            Transfer(move.Partner, home);
        }
    }

    private Totals Relink(int customer, int from, int to) =>
        customers.Link(customer, to) - customers.Link(customer, from);

    /// <summary>The change when an heir takes a seed's place, and the seed takes the heir's.</summary>
    private Totals Succession(int seed, int heir)
    {
        Totals change = default;
        foreach (int member in members[clusterOf[seed]])
        {
            change += Relink(member, seed, heir);
        }

        int other = seeds[clusterOf[heir]];
        return other == seed ? change : change + Relink(seed, heir, other) - customers.Link(heir, other);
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
    public readonly record struct Move(int Customer, int Partner, bool Trades, Totals Totals, double AddedOverload);
}
