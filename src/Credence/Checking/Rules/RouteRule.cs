namespace Credence.Checking.Rules;

/// <summary>One rule that a route must keep or pay for.</summary>
internal abstract class RouteRule
{
    /// <summary>Each way in which the route breaks it. Lazy, so asking whether there is any costs little.</summary>
    public virtual IEnumerable<Violation> Violations(RouteEvaluation route) => [];

    /// <summary>The cost so far with this rule's part filled in, for a route on its cheapest schedule.</summary>
    public virtual CostBreakdown Price(CheckedRoute route, CostBreakdown cost) => cost;

    protected static Violation At(Stop stop, ViolationKind kind, string message) =>
        new(kind, $"\"{stop.Id}\" {message}") { Stop = stop.Id };
}
