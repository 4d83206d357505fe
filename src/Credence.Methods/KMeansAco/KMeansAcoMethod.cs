using Credence.Methods.KMeansAco;
using Credence.Methods.Shared;

namespace Credence.Methods;

/// <summary>
/// Nadizadeh's (2017) method: k-means clusters that each fit a vehicle, sent to the nearest depot with one free and
/// routed by ants. Of many restarts it keeps the plan that costs least with its simulated route failures.
/// </summary>
/// <remarks>An iteration is one restart. The paper gives no value for any option.</remarks>
public sealed class KMeansAcoMethod : PublishedMethod
{
    /// <inheritdoc/>
    public override string Name => "kmeans-aco";

    /// <summary>How often it begins afresh from random centres: 1 or more; 5,000 unless given.</summary>
    public int Restarts { get; init => field = Require.AtLeastOne(value, "restarts"); } = 5_000;

    /// <summary>
    /// Whether the clusters are counted from the loads at the credibility level, as the paper's tables suggest, and
    /// not from the highest loads, as its equation 18 says.
    /// </summary>
    public bool CountAtCredibility { get; init; }

    /// <summary>The ants in each round: 1 or more; 10 unless given.</summary>
    public int Ants { get; init => field = Require.AtLeastOne(value, "ants"); } = 10;

    /// <summary>The rounds of ants for each cluster: 1 or more; 20 unless given.</summary>
    public int AntRounds { get; init => field = Require.AtLeastOne(value, "ant-rounds"); } = 20;

    /// <summary>The power of nearness in an ant's choice, from 0 to 10; 2 unless given.</summary>
    public double Visibility { get; init => field = Require.Between(value, 0, 10, "visibility"); } = 2;

    /// <summary>The share of a trail that each update replaces, from 0 to 1; 0.1 unless given.</summary>
    public double Evaporation { get; init => field = Require.Between(value, 0, 1, "evaporation"); } = 0.1;

    /// <summary>The chance that an ant takes the best-looking step outright, from 0 to 1; 0.9 unless given.</summary>
    public double Greed { get; init => field = Require.Between(value, 0, 1, "greed"); } = 0.9;

    /// <summary>The days simulated to price a plan's failures, from 1 to 10,000; 1,000 unless given.</summary>
    public int SimulationRuns
    {
        get;
        init => field = (int)Require.Between(value, 1, 10_000, "simulation-runs");
    } = 1_000;

    internal override Rule Handles =>
        Rule.SeveralDepots | Rule.ChosenStart | Rule.ChosenEnd | Rule.OtherEnd | Rule.OpenRoutes | Rule.Pickups
        | Rule.SeveralDimensions | Rule.Hours | Rule.RouteLimits | Rule.DurationCost;

    internal override void Search(MethodRun run) => new RestartSearch(run, this).Run();
}
