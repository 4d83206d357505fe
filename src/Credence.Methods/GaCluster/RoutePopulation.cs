using Credence.Crisp;
using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.GaCluster;

/// <summary>Genetic routing, by section 3.2 of the paper. A chromosome is the order of one cluster's stops.</summary>
internal sealed class RoutePopulation : Population<int>
{
    private readonly Cluster cluster;

    public RoutePopulation(MethodRun run, GaClusterMethod options, Cluster cluster)
        : base(options, run.Dice, () => run.IsCutOff)
    {
        this.cluster = cluster;
        SoftWindow[] windows = run.Crisp.Windows;
        Found([.. cluster.Stops.OrderBy(stop => (windows[stop].Closes, windows[stop].Opens))], Shuffled);
    }

    /// <summary>The cluster in its best order so far.</summary>
    public Cluster Route => cluster with { Stops = Best };

    protected override (int[] One, int[] Other) Cross(int[] one, int[] other)
    {
        (int cut, int otherCut) = (Dice.NextInt(one.Length + 1), Dice.NextInt(one.Length + 1));
        Range between = Math.Min(cut, otherCut)..Math.Max(cut, otherCut);
        return (OrderOperators.Cross(one, other, between), OrderOperators.Cross(other, one, between));
    }

    protected override void Mutate(int[] genes) =>
        OrderOperators.Insert(genes, Dice.NextInt(genes.Length), Dice.NextInt(genes.Length));

    /// <summary>The paper has no hard limit on time. Where there is one, an order that keeps more stops wins.</summary>
    protected override Member Judge(int[] genes)
    {
        (int[] kept, double cost) = cluster.Driver.Trim(genes);
        return new Member(genes, new Score(genes.Length - kept.Length, 0, cost));
    }

    private int[] Shuffled()
    {
        int[] order = [.. cluster.Stops];
        Dice.Shuffle<int>(order);
        return order;
    }
}
