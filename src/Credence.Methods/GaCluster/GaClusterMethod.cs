using Credence.Methods.GaCluster;
using Credence.Methods.Shared;

namespace Credence.Methods;

/// <summary>
/// Mirabi, Shokri and Sadeghieh's (2016) method: one genetic algorithm clusters the stops, and another orders each
/// cluster for distance and window penalties. A route ends at the depot nearest its last stop.
/// </summary>
/// <remarks>An iteration is one generation of routing. The paper gives no number but that of generations.</remarks>
public sealed class GaClusterMethod : PublishedMethod
{
    /// <inheritdoc/>
    public override string Name => "ga-cluster";

    /// <summary>How the clusters are found; genetically unless given.</summary>
    public ClusteringAlgorithm Clustering { get; init => field = Require.Defined(value, "clustering"); }

    /// <summary>
    /// How many clusters: 1 or more, and cut to the number of vehicles or stops. Null is one for each vehicle or,
    /// where there is a vehicle for every stop, as many as the loads fill.
    /// </summary>
    public int? Clusters { get; init => field = value is { } count ? Require.AtLeastOne(count, "clusters") : null; }

    /// <summary>Whether a route that may end where it began does so, and not at the nearest depot.</summary>
    public bool ReturnToStart { get; init; }

    /// <summary>The generations of routing: 1 or more; 1,000 unless given.</summary>
    public int Generations { get; init => field = Require.AtLeastOne(value, "generations"); } = 1_000;

    /// <summary>The generations of genetic clustering: 1 or more; 100 unless given.</summary>
    public int ClusterGenerations { get; init => field = Require.AtLeastOne(value, "cluster-generations"); } = 100;

    /// <summary>The chromosomes in each population, from 2 to 1,000; 40 unless given.</summary>
    public int PopulationSize { get; init => field = (int)Require.Between(value, 2, 1_000, "population-size"); } = 40;

    /// <summary>The chance that two parents are crossed, from 0 to 1; 0.8 unless given.</summary>
    public double CrossoverRate { get; init => field = Require.Between(value, 0, 1, "crossover-rate"); } = 0.8;

    /// <summary>The chance that a child mutates, from 0 to 1; 0.6 unless given.</summary>
    public double MutationRate { get; init => field = Require.Between(value, 0, 1, "mutation-rate"); } = 0.6;

    /// <summary>How widely fuzzy c-means shares a stop among clusters, from 1.1 to 10; 2 unless given.</summary>
    public double Fuzziness { get; init => field = Require.Between(value, 1.1, 10, "fuzziness"); } = 2;

    internal override Rule Handles =>
        Rule.SeveralDepots | Rule.ChosenStart | Rule.ChosenEnd | Rule.OtherEnd | Rule.OpenRoutes | Rule.Pickups
        | Rule.SeveralDimensions | Rule.HardWindows | Rule.SoftWindows | Rule.Hours | Rule.RouteLimits
        | Rule.DurationCost;

    internal override void Search(MethodRun run) => new ClusterThenRoute(run, this).Run();
}
