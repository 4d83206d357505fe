namespace Credence.Checking.Rules;

/// <summary>Hard windows, shifts and depot hours must be kept.</summary>
internal sealed class TimeWindowRule : RouteRule
{
    public override IEnumerable<Violation> Violations(RouteEvaluation route)
    {
        ScheduleEvent[] events = route.Schedule.Events;
        for (int index = 0; index < events.Length; index++)
        {
            double earliest = route.Schedule.EarliestTime(index);
            if (Tolerance.Exceeds(earliest, events[index].Latest))
            {
                string times = $"{Wording.Time(earliest)}; the latest allowed is {Wording.Time(events[index].Latest)}";
                yield return route.Stops.ElementAtOrDefault(index - 1) is { } stop
                    ? At(stop, ViolationKind.Window, $"cannot begin before {times}")
                    : new(ViolationKind.Hours, $"the route cannot {(index == 0 ? "leave" : "end")} before {times}");
            }
        }
    }
}
