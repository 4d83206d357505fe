namespace Credence.Checking.Rules;

/// <summary>Each minute from departure to the end of a route has a price.</summary>
internal sealed class DurationCostRule : RouteRule
{
    public override CostBreakdown Price(CheckedRoute route, CostBreakdown cost) =>
        cost with { Duration = route.Duration * route.Vehicle.DurationCost };
}
