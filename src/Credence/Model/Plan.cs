namespace Credence;

/// <summary>
/// The decisions of a plan: who visits what, in which order. <see cref="Checker"/> works out its times and cost.
/// </summary>
public sealed record Plan
{
    /// <summary>A plan of these routes. A stop on none of them is left out.</summary>
    public Plan(IEnumerable<Route> routes) => Routes = [.. routes];

    /// <summary>The routes.</summary>
    public IReadOnlyList<Route> Routes { get; init => field = Require.Items(value, "routes"); }

    /// <summary>The level at which it was made, and is checked; null for the problem's.</summary>
    public double? Credibility { get; init => field = value is { } level ? Require.Credibility(level) : null; }

    /// <summary>How its estimated distances are priced; null for the problem's way.</summary>
    public Ranking? Ranking { get; init => field = value is { } ranking ? Require.Defined(ranking, "ranking") : null; }

    /// <summary>The β of its ranking; null for the problem's.</summary>
    public double? Beta { get; init => field = value is { } beta ? Require.Between(beta, 0, 1, "beta") : null; }

    /// <summary>The probability with which each route and hard window was made to hold, if it was planned so.</summary>
    public double? ServiceLevel { get; init => field = Require.ServiceLevel(value); }

    /// <summary>The overall correlation that it was made for, and is simulated at; null for the problem's.</summary>
    public double? Correlation
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 1, "correlation") : null;
    }

    /// <summary>Whether it was made for the least planned cost plus expected cost of extra depot trips.</summary>
    public bool MinimizesExpectedCost { get; init; }
}
