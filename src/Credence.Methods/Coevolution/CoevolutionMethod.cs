using Credence.Methods.Coevolution;
using Credence.Methods.Shared;

namespace Credence.Methods;

/// <summary>
/// Chen and Wang's (2013) coevolutionary algorithm, for deliveries and pickups within windows, in one visit or two.
/// An iteration is a generation of both its populations.
/// </summary>
/// <remarks>The paper names its operators and does not describe them, so they are designed from its outline.</remarks>
public sealed class CoevolutionMethod : PublishedMethod
{
    private const int LargestSize = 10_000;

    /// <inheritdoc/>
    public override string Name => "coevolution";

    /// <summary>The size of population I, which searches widely, from 1 to 10,000.</summary>
    public int DiversifyingSize
    {
        get;
        init => field = (int)Require.Between(value, 1, LargestSize, "diversifying-size");
    } = 50;

    /// <summary>The size of population II, which refines the best plans, from 1 to 10,000.</summary>
    public int IntensifyingSize
    {
        get;
        init => field = (int)Require.Between(value, 1, LargestSize, "intensifying-size");
    } = 50;

    /// <summary>The generations without gain that end the run, 1 or more.</summary>
    public int Patience { get; init => field = Require.AtLeastOne(value, "patience"); } = 500;

    internal override Rule Handles =>
        Rule.SeveralDepots | Rule.MixedFleet | Rule.OtherEnd | Rule.OpenRoutes | Rule.Pickups | Rule.SeveralDimensions
        | Rule.HardWindows | Rule.SoftWindows | Rule.Hours | Rule.RouteLimits | Rule.DurationCost | Rule.Skills
        | Rule.MissingRoads | Rule.NoCoordinates | Rule.FewestVehicles;

    internal override void Search(MethodRun run) => new Populations(this, run).Evolve();
}
