using Credence.Crisp;
using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.GaCluster;

/// <summary>Genetic routing, by section 3.2 of the paper. A chromosome is the order of one cluster's stops.</summary>
internal sealed class RoutePopulation : Population<int>
{
    private readonly Cluster cluster;

    public RoutePopulation(MethodRun run, GaClusterMethod options, Cluster cluster)
        : base(options, run.Random, () => run.IsCutOff)
    {
        this.cluster = cluster;
        SoftWindow[] windows = run.Crisp.Windows;
        Initialise([.. cluster.Stops.OrderBy(stop => (windows[stop].Closes, windows[stop].Opens))], Shuffled);
    }

    /// <summary>The cluster in its best order so far.</summary>
    public Cluster Route => cluster with { Stops = Best };

    protected override (int[] One, int[] Other) Cross(int[] one, int[] other)
    {
        (int cut, int otherCut) = (Random.NextInt(one.Length + 1), Random.NextInt(one.Length + 1));
        Range between = Math.Min(cut, otherCut)..Math.Max(cut, otherCut);
        return (OrderOperators.Cross(one, other, between), OrderOperators.Cross(other, one, between));
    }

    protected override void Mutate(int[] genes) =>
        OrderOperators.Insert(genes, Random.NextInt(genes.Length), Random.NextInt(genes.Length));

    /// <summary>The paper has no hard limit on time. Where there is one, an order that keeps more stops wins.</summary>
    protected override Member Evaluate(int[] genes)
    {
        (int[] kept, double cost) = cluster.Vehicle.Trim(genes);
        return new Member(genes, new Score(genes.Length - kept.Length, 0, cost));
    }

    private int[] Shuffled()
    {
        int[] order = [.. cluster.Stops];
        Random.Shuffle<int>(order);
        return order;
    }
}
