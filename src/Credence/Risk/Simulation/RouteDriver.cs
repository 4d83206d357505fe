namespace Credence.Risk;

/// <summary>Drives one route in every run at once, stop by stop, so that its length takes no memory.</summary>
/// <remarks>The columns describe the route driven last, and are used again for the next.</remarks>
internal sealed class RouteDriver(Problem problem, Days days)
{
    private readonly Hold?[] holds = new Hold?[problem.Dimensions.Count];
    private readonly List<Hold> limitedHolds = [];
    private readonly Traffic traffic = new(days);
    private readonly Column serviceDraws = new(days.Runs);
    private readonly Column tripsAtStop = new(days.Runs);
    private readonly Clock clock = new(days.Runs);

    // The same day with no extra trip, which shows what the delays cost. It starts at the first failure in any run.
    private readonly Clock untroubled = new(days.Runs);
    private bool hasFailed;

    /// <summary>The begin of the visit being made or, after the route, its finish.</summary>
    public Column Time => clock.Time;

    public Column Cost { get; } = new(days.Runs);

    public Column ExtraDistance { get; } = new(days.Runs);

    public Column ExtraCost { get; } = new(days.Runs);

    public Column Trips { get; } = new(days.Runs);

    /// <summary>About how many columns one of these keeps, for a caller that must share out memory.</summary>
    public static int ColumnsFor(Problem problem) => 10 + Traffic.Columns + (Hold.Columns * problem.Dimensions.Count);

    /// <summary>Drives a route, and returns the share of runs that end in overtime.</summary>
    /// <param name="route">A route with a road for every leg.</param>
    /// <param name="atBegin">Called for each visit while <see cref="Time"/> holds its begin.</param>
    public double Drive(CheckedRoute route, Action<Visit> atBegin)
    {
        Itinerary itinerary = new(problem, route);
        Depart(route, itinerary);
        foreach ((int index, (Visit visit, Way leg, Way toDepot, Way fromDepot)) in itinerary.Calls().Index())
        {
            Drawn minutes = Follow(route, leg);
            Drawn service = days.Draw(Variate.Service(visit.Stop), serviceDraws);
            clock.Begin(visit, minutes);
            atBegin(visit);
            clock.Time.Add(service);
            if (hasFailed)
            {
                untroubled.Begin(visit, minutes);
                untroubled.Time.Add(service);
            }

            if (!Serve(visit.Stop))
            {
                MakeTrips(toDepot, fromDepot, nextLeg: index + 1);
            }
        }

        Finish(route, itinerary);
        return Time.ShareAbove(itinerary.LatestFinish);
    }

    private void Depart(CheckedRoute route, Itinerary itinerary)
    {
        hasFailed = false;
        clock.Depart(route);
        Cost.Fill(route.Vehicle.FixedCost);
        ExtraDistance.Clear();
        ExtraCost.Clear();
        Trips.Clear();
        limitedHolds.Clear();
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            if (Variate.Capacity(route, dimension) is { } capacity)
            {
                Hold hold = holds[index] ??= new Hold(days, dimension, problem.DeliveriesKnown);
                hold.Load(route, capacity, itinerary.RoomForPickups(index));
                limitedHolds.Add(hold);
            }
        }
    }

    /// <summary>Pays for a planned leg, and returns its minutes.</summary>
    private Drawn Follow(CheckedRoute route, Way leg)
    {
        (Drawn distance, Drawn minutes) = traffic.On(leg);
        Cost.Add(distance, route.Vehicle.DistanceCost);
        return minutes;
    }

    /// <summary>Tells whether the stop is finished in every run.</summary>
    private bool Serve(Stop stop)
    {
        bool isFinished = true;
        foreach (Hold hold in limitedHolds)
        {
            isFinished &= !hold.Serve(stop);
        }

        return isFinished;
    }

    private void MakeTrips(Way toDepot, Way fromDepot, int nextLeg)
    {
        if (!hasFailed)
        {
            untroubled.CopyFrom(clock);
            hasFailed = true;
        }

        tripsAtStop.Clear();
        limitedHolds.ForEach(hold => hold.CountTrips(tripsAtStop));
        limitedHolds.ForEach(hold => hold.Reload(tripsAtStop, nextLeg));
        Trips.Add(tripsAtStop);
        foreach (Way way in (ReadOnlySpan<Way>)[toDepot, fromDepot])
        {
            (Drawn distance, Drawn minutes) = traffic.On(way);
            ExtraDistance.Add(distance, tripsAtStop);
            clock.Time.Add(minutes, tripsAtStop);
        }
    }

    private void Finish(CheckedRoute route, Itinerary itinerary)
    {
        Drawn minutes = Follow(route, itinerary.LastLeg);
        clock.Finish(route, minutes, itinerary.EarliestFinish);
        Cost.Add(clock.Cost);
        if (hasFailed)
        {
            untroubled.Finish(route, minutes, itinerary.EarliestFinish);
            ExtraCost.Add(clock.Cost);
            ExtraCost.Add(untroubled.Cost, -1);
            ExtraCost.Add(ExtraDistance, route.Vehicle.DistanceCost);
            Cost.Add(ExtraDistance, route.Vehicle.DistanceCost);
        }
    }
}
