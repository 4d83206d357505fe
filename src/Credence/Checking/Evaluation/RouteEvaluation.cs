namespace Credence.Checking;

/// <summary>
/// A route followed leg by leg at one credibility level: what it drives, carries and could do at the earliest.
/// </summary>
internal sealed class RouteEvaluation
{
    public RouteEvaluation(Problem problem, IndexedRoute route, double level)
        : this(problem, route, level, LegsOf(problem, route, level))
    {
    }

    public RouteEvaluation(Problem problem, IndexedRoute route, double level, CheckedLeg[] legs)
    {
        Problem = problem;
        Route = route;
        Level = level;
        Legs = legs;
        Vehicle = problem.Vehicles[route.Vehicle];
        Start = problem.Depots[route.Start];
        End = route.End is { } end ? problem.Depots[end] : null;
        Stops = Array.ConvertAll(route.Stops, stop => problem.Stops[stop]);
        Schedule = new Schedule(Events(), Vehicle.MaxDuration ?? double.PositiveInfinity);
    }

    public Problem Problem { get; }

    public IndexedRoute Route { get; }

    public double Level { get; }

    public VehicleType Vehicle { get; }

    public Depot Start { get; }

    public Depot? End { get; }

    public Stop[] Stops { get; }

    /// <summary>The leg to each stop, and then the leg to the end.</summary>
    public CheckedLeg[] Legs { get; }

    /// <summary>The departure, the begin of each visit, and the finish.</summary>
    public Schedule Schedule { get; }

    /// <summary>What is aboard on each leg: deliveries still to make, pickups made, and any surplus.</summary>
    public double[] Loads(string dimension)
    {
        double[] loads = new double[Stops.Length + 1];
        for (int index = Stops.Length - 1; index >= 0; index--)
        {
            loads[index] = loads[index + 1] + (Stops[index].Delivery[dimension]?.At(Level) ?? 0);
        }

        double collected = 0;
        for (int index = 0; index < Stops.Length; index++)
        {
            collected += Stops[index].Pickup[dimension]?.At(Level) ?? 0;
            if (Problem.DeliveriesKnown == DeliveriesKnown.OnArrival
                && Stops[index].Delivery[dimension] is { } delivery)
            {
                collected += Math.Max(0, delivery.At(Level) - delivery.At(1 - Level));
            }

            loads[index + 1] += collected;
        }

        return loads;
    }

    public double? Capacity(string dimension) => Vehicle.Capacity[dimension]?.At(1 - Level);

    private static CheckedLeg[] LegsOf(Problem problem, IndexedRoute route, double level)
    {
        CheckedLeg[] legs = new CheckedLeg[route.Stops.Length + 1];
        int from = problem.DepotNode(route.Start);
        foreach ((int index, int stop) in route.Stops.Index())
        {
            legs[index] = CheckedLeg.Between(problem, route.Period, from, stop, level);
            from = stop;
        }

        legs[^1] = route.End is { } end
            ? CheckedLeg.Between(problem, route.Period, from, problem.DepotNode(end), level)
            : CheckedLeg.OpenEnd;
        return legs;
    }

    private ScheduleEvent[] Events()
    {
        ScheduleEvent[] events = new ScheduleEvent[Stops.Length + 2];
        double firstDeparture = Math.Max(Math.Max(Vehicle.Shift.Opens, Start.Window.Opens), Route.LeaveAt ?? 0);
        double lastDeparture = Math.Min(Start.Window.Closes, Route.LeaveAt ?? double.PositiveInfinity);
        events[0] = new ScheduleEvent(0, firstDeparture, lastDeparture)
        {
            Rate = -Vehicle.DurationCost,
        };

        double busy = 0;
        foreach ((int index, Stop stop) in Stops.Index())
        {
            busy += Legs[index].Minutes;
            events[index + 1] = new ScheduleEvent(busy, stop.EarliestBegin, stop.LatestBegin)
            {
                Wanted = stop.Window,
                WaitLimit = Route.WaitLimit(index),
                EarlyRate = stop.EarlyPenalty ?? 0,
                LateRate = stop.LatePenalty ?? 0,
            };
            busy += stop.Service.At(Level);
        }

        TimeWindow hours = End?.Window ?? default;
        events[^1] = new ScheduleEvent(
            busy + Legs[^1].Minutes, hours.Opens, Math.Min(hours.Closes, Vehicle.Shift.Closes))
        {
            Rate = Vehicle.DurationCost,
        };
        return events;
    }
}
