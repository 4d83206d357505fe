namespace Credence.Checking.Rules;

/// <summary>A route may take no longer than its vehicle may be out.</summary>
internal sealed class MaxDurationRule : RouteRule
{
    public override IEnumerable<Violation> Violations(RouteEvaluation route)
    {
        // A duration is a difference of clock times, and has their error.
        double duration = route.Schedule.ShortestDuration;
        double clockError = Tolerance.Around(route.Schedule.EarliestTime(route.Stops.Length + 1));
        if (route.Vehicle.MaxDuration is { } longest && Tolerance.Exceeds(duration - clockError, longest))
        {
            yield return new Violation(
                ViolationKind.Duration,
                $"the route takes {Wording.Figure(duration)} minutes; "
                + $"\"{route.Vehicle.Id}\" may be out {Wording.Figure(longest)}");
        }
    }
}
