namespace Credence.Checking.Rules;

/// <summary>Every rule on a single route.</summary>
internal static class RouteRules
{
    /// <summary>Most basic first, which is the order of their violations.</summary>
    private static readonly RouteRule[] All =
    [
        new CompatibilityRule(),
        new CapacityRule(),
        new RoadRule(),
        new TimeWindowRule(),
        new MaxDurationRule(),
        new MaxDistanceRule(),
        new DurationCostRule(),
        new SoftWindowRule(),
    ];

    public static IEnumerable<Violation> Violations(RouteEvaluation route) =>
        All.SelectMany(rule => rule.Violations(route));

    /// <summary>The route's cost with every rule's part added.</summary>
    public static CostBreakdown Price(CheckedRoute route) =>
        All.Aggregate(route.Cost, (cost, rule) => rule.Price(route, cost));
}
