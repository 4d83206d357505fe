namespace Credence.Checking;

/// <summary>Prices a route on its cheapest schedule.</summary>
internal static class RoutePricing
{
    public static CheckedRoute Price(RouteWalk walk)
    {
        double[] times = walk.Timetable.Cheapest();
        double[][] loads = [.. walk.Problem.Dimensions.Select(walk.Loads)];
        Visit[] visits = Visits(walk, times, loads);
        double distance = walk.Drives.Sum(drive => drive.Priced);
        double duration = times[^1] - times[0];
        double slack = Math.Min(
            walk.Timetable.Moments[^1].Latest - times[^1],
            (walk.Vehicle.MaxDuration ?? double.PositiveInfinity) - duration);
        CostBreakdown cost = new()
        {
            Fixed = walk.Vehicle.FixedCost,
            Distance = distance * walk.Vehicle.DistanceCost,
            Duration = duration * walk.Vehicle.DurationCost,
            Early = visits.Sum(visit => visit.Early * (visit.Stop.EarlyPenalty ?? 0)),
            Late = visits.Sum(visit => visit.Late * (visit.Stop.LatePenalty ?? 0)),
        };
        return new CheckedRoute(walk.Route, walk.Vehicle, walk.Start, cost)
        {
            Period = walk.Problem.PeriodName(walk.Route.Period),
            End = walk.End,
            Visits = [.. visits],
            Departure = times[0],
            Finish = times[^1],
            Slack = double.IsFinite(slack) ? Math.Max(0, slack) : null,
            Distance = distance,
            Loads = [.. walk.Problem.Dimensions.Select((dimension, index) => new RouteLoad(dimension)
            {
                AtDeparture = loads[index][0],
                Peak = loads[index].Max(),
                Capacity = walk.Capacity(dimension),
            })],
        };
    }

    private static Visit[] Visits(RouteWalk walk, double[] times, double[][] loads)
    {
        Visit[] visits = new Visit[walk.Stops.Length];
        double left = times[0];
        foreach ((int index, Stop stop) in walk.Stops.Index())
        {
            double begin = Snap(Snap(times[index + 1], stop.Window.Opens), stop.Window.Closes);
            visits[index] = new Visit(stop)
            {
                Distance = walk.Drives[index].Priced,
                Arrival = Snap(left + walk.Drives[index].Minutes, begin),
                Begin = begin,
                End = left = begin + stop.Service.At(walk.Level),
                Early = Math.Max(0, stop.Window.Opens - begin),
                Late = Math.Max(0, begin - stop.Window.Closes),
                Load = [.. loads.Select(load => load[index + 1])],
            };
        }

        return visits;
    }

    /// <summary>Keeps a visit at 08:00 from being written as 479.99999999999994.</summary>
    private static double Snap(double time, double mark) =>
        Math.Abs(time - mark) <= Tolerance.Around(time) ? mark : time;
}
