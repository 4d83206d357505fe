namespace Credence.Checking;

/// <summary>The rules that one route must keep.</summary>
internal static class RouteRules
{
    /// <summary>Every rule broken, most basic first. Lazy, so asking whether there is any costs little.</summary>
    public static IEnumerable<Violation> Breaches(RouteWalk walk) =>
        Unsuited(walk).Concat(Overloads(walk)).Concat(MissingRoads(walk)).Concat(Delays(walk)).Concat(Overruns(walk));

    private static IEnumerable<Violation> Unsuited(RouteWalk walk)
    {
        string? period = walk.Problem.PeriodName(walk.Route.Period);
        foreach (Stop stop in walk.Stops)
        {
            if (!walk.Vehicle.HasSkillsFor(stop))
            {
                string lacking = Wording.List(stop.Requires.Except(walk.Vehicle.Skills));
                yield return At(stop, ViolationKind.Skills, $"requires {lacking}, which \"{walk.Vehicle.Id}\" lacks");
            }

            if (!stop.AllowsPeriod(period))
            {
                yield return At(
                    stop,
                    ViolationKind.Period,
                    $"is visited in \"{period}\", but allows only {Wording.List(stop.Periods)}");
            }
        }
    }

    private static IEnumerable<Violation> Overloads(RouteWalk walk)
    {
        foreach (string dimension in walk.Problem.Dimensions)
        {
            double[] loads = walk.Loads(dimension);
            double peak = loads.Max();
            if (walk.Capacity(dimension) is { } capacity && Tolerance.Exceeds(peak, capacity))
            {
                int leg = Array.IndexOf(loads, peak);
                string? after = leg == 0 ? null : walk.Stops[leg - 1].Id;
                yield return new Violation(
                    ViolationKind.Capacity,
                    $"the load on leaving \"{after ?? walk.Start.Id}\" is {Wording.Quantity(peak, dimension)}; "
                    + $"\"{walk.Vehicle.Id}\" takes {Wording.Figure(capacity)}")
                { Stop = after };
            }
        }
    }

    private static IEnumerable<Violation> MissingRoads(RouteWalk walk)
    {
        for (int leg = 0; leg < walk.Drives.Length; leg++)
        {
            if (!walk.Drives[leg].Exists)
            {
                string from = leg == 0 ? walk.Start.Id : walk.Stops[leg - 1].Id;
                string? stop = walk.Stops.ElementAtOrDefault(leg)?.Id;
                string message = $"there is no road from \"{from}\" to \"{stop ?? walk.End?.Id}\"";
                yield return new Violation(ViolationKind.NoRoad, message) { Stop = stop };
            }
        }
    }

    private static IEnumerable<Violation> Delays(RouteWalk walk)
    {
        Moment[] moments = walk.Timetable.Moments;
        for (int index = 0; index < moments.Length; index++)
        {
            double earliest = walk.Timetable.EarliestTime(index);
            if (Tolerance.Exceeds(earliest, moments[index].Latest))
            {
                string times = $"{Wording.Time(earliest)}; the latest allowed is {Wording.Time(moments[index].Latest)}";
                yield return walk.Stops.ElementAtOrDefault(index - 1) is { } stop
                    ? At(stop, ViolationKind.Window, $"cannot begin before {times}")
                    : new(ViolationKind.Hours, $"the route cannot {(index == 0 ? "leave" : "end")} before {times}");
            }
        }
    }

    private static IEnumerable<Violation> Overruns(RouteWalk walk)
    {
        // A duration is a difference of clock times, and has their error.
        double duration = walk.Timetable.ShortestDuration;
        double clockError = Tolerance.Around(walk.Timetable.EarliestTime(walk.Stops.Length + 1));
        if (walk.Vehicle.MaxDuration is { } longest && Tolerance.Exceeds(duration - clockError, longest))
        {
            yield return new Violation(
                ViolationKind.Duration,
                $"the route takes {Wording.Figure(duration)} minutes; "
                + $"\"{walk.Vehicle.Id}\" may be out {Wording.Figure(longest)}");
        }

        double distance = walk.Drives.Sum(drive => drive.Length);
        if (walk.Vehicle.MaxDistance is { } farthest && Tolerance.Exceeds(distance, farthest))
        {
            yield return new Violation(
                ViolationKind.Distance,
                $"the route is {Wording.Figure(distance)} long; "
                + $"\"{walk.Vehicle.Id}\" may drive {Wording.Figure(farthest)}");
        }
    }

    private static Violation At(Stop stop, ViolationKind kind, string message) =>
        new(kind, $"\"{stop.Id}\" {message}") { Stop = stop.Id };
}
