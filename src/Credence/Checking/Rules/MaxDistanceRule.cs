namespace Credence.Checking.Rules;

/// <summary>A route may be no longer than its vehicle may drive.</summary>
internal sealed class MaxDistanceRule : RouteRule
{
    public override IEnumerable<Violation> Violations(RouteEvaluation route)
    {
        double distance = route.Legs.Sum(leg => leg.Length);
        if (route.Vehicle.MaxDistance is { } farthest && Tolerance.Exceeds(distance, farthest))
        {
            yield return new Violation(
                ViolationKind.Distance,
                $"the route is {Wording.Figure(distance)} long; "
                + $"\"{route.Vehicle.Id}\" may drive {Wording.Figure(farthest)}");
        }
    }
}
