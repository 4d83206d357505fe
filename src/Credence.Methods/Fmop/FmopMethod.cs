using Credence.Methods.Fmop;
using Credence.Methods.Shared;

namespace Credence.Methods;

/// <summary>
/// Yalcin and Erginel's (2022) fuzzy multi-objective programming: it clusters stops round seed customers by distance
/// and by saving, routes each cluster by integer programming, and then moves and exchanges stops between routes.
/// </summary>
/// <remarks>
/// It takes one depot and like vehicles, with coordinates or a matrix. An iteration is one clustering model handed to
/// the solver, of which there are at most eight. Native code is loaded when it first solves, and no sooner.
/// </remarks>
public sealed class FmopMethod : PublishedMethod
{
    /// <inheritdoc/>
    public override string Name => "fmop";

    /// <summary>The operator to cluster by; null to try all four and keep the best plan, as the paper does.</summary>
    public FuzzyOperator? Operator
    {
        get;
        init => field = value is { } given ? Require.Defined(given, "operator") : null;
    }

    /// <summary>
    /// The number of clusters, from 1 to the number of vehicles or of stops; null for as many as first-fit packing
    /// needs.
    /// </summary>
    public int? Clusters { get; init => field = value is { } given ? Require.AtLeastOne(given, "clusters") : null; }

    /// <summary>
    /// How many stops of each starting cluster may be seeds, and among how many clusters each stop may choose; 1 or
    /// more. The number of stops gives the paper's whole model. Null takes that up to 30 stops, and 4 beyond.
    /// </summary>
    public int? Candidates { get; init => field = value is { } given ? Require.AtLeastOne(given, "candidates") : null; }

    /// <summary>The most branch-and-bound nodes for each clustering model, 1 or more; 1,000 unless given.</summary>
    public int Nodes { get; init => field = Require.AtLeastOne(value, "nodes"); } = 1000;

    internal override Rule Handles => Rule.NoCoordinates;

    internal override void Search(MethodRun run) => new FmopRun(this, run).Run();
}
