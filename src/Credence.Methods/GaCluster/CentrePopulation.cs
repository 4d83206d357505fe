using Credence.Common;
using Credence.Crisp;
using Credence.Methods.Shared;
using Credence.Search.Solutions;

namespace Credence.Methods.GaCluster;

/// <summary>Genetic clustering, by section 3.4 of the paper. A chromosome is the centres of all clusters.</summary>
internal sealed class CentrePopulation(
    Point[] points, GaClusterMethod options, RandomNumberGenerator random, Func<bool> mustStop)
    : Population<Point>(options, random, mustStop)
{
    /// <summary>The paper's μ: the distances from the points to their centres, not squared, added up.</summary>
    public static double Metric(Clustering clustering) => clustering.SquaredErrors().Sum(Math.Sqrt);

    /// <summary>The best centres found, beginning with these and with random ones.</summary>
    public Point[] Evolve(Point[] start)
    {
        Initialise(start, () => KMeans.RandomCentres(points, start.Length, Random));
        for (int generation = 0; generation < Options.ClusterGenerations && !MustStop(); generation++)
        {
            NextGeneration();
        }

        return Best;
    }

    protected override (Point[] One, Point[] Other) Cross(Point[] one, Point[] other)
    {
        int cut = 1 + Random.NextInt(one.Length - 1);
        return ([.. one[..cut], .. other[cut..]], [.. other[..cut], .. one[cut..]]);
    }

    protected override void Mutate(Point[] genes) => genes[Random.NextInt(genes.Length)] = Random.Pick<Point>(points);

    /// <summary>As in section 3.4.2, evaluating a chromosome also moves its centres to their clusters' means.</summary>
    protected override Member Evaluate(Point[] genes)
    {
        Clustering clustering = Clustering.ByNearest(points, genes).Recentred();
        return new Member(clustering.Centres, new Score(0, 0, Metric(clustering)));
    }
}
