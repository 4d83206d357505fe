namespace Credence.Risk;

/// <summary>Drives one route in every run at once, stop by stop, so that its length takes no memory.</summary>
/// <remarks>The sample arrays describe the route driven last, and are used again for the next.</remarks>
internal sealed class RouteSimulator(Problem problem, ScenarioSampler scenarios)
{
    private readonly SimulatedLoad?[] loads = new SimulatedLoad?[problem.Dimensions.Count];
    private readonly List<SimulatedLoad> limitedLoads = [];
    private readonly LegSampler legSampler = new(scenarios);
    private readonly Samples serviceDraws = new(scenarios.Runs);
    private readonly Samples tripsAtStop = new(scenarios.Runs);
    private readonly SimulatedClock clock = new(scenarios.Runs);

    // The same day with no extra trip, which shows what the delays cost. It starts at the first failure in any run.
    private readonly SimulatedClock clockWithoutFailures = new(scenarios.Runs);
    private bool hasFailed;

    /// <summary>The begin of the visit being made or, after the route, its finish.</summary>
    public Samples Time => clock.Time;

    public Samples Cost { get; } = new(scenarios.Runs);

    public Samples ExtraDistance { get; } = new(scenarios.Runs);

    public Samples ExtraCost { get; } = new(scenarios.Runs);

    public Samples Trips { get; } = new(scenarios.Runs);

    /// <summary>About how much one of these keeps for each run, for a caller that must share out memory.</summary>
    public static long BytesPerRun(Problem problem) =>
        sizeof(double) * (10 + LegSampler.Arrays + (SimulatedLoad.Arrays * problem.Dimensions.Count));

    /// <summary>Drives a route, and returns the share of runs that end in overtime.</summary>
    /// <param name="route">A route with a road for every leg.</param>
    /// <param name="atBegin">Called for each visit while <see cref="Time"/> holds its begin.</param>
    public double Drive(CheckedRoute route, Action<Visit> atBegin)
    {
        RouteLegs legs = new(problem, route);
        Depart(route, legs);
        foreach ((int index, (Visit visit, RandomLeg leg, RandomLeg toDepot, RandomLeg fromDepot))
            in legs.Visits().Index())
        {
            SampleView minutes = Follow(route, leg);
            SampleView service = scenarios.Draw(Variate.Service(visit.Stop), serviceDraws);
            clock.Begin(visit, minutes);
            atBegin(visit);
            clock.Time.Add(service);
            if (hasFailed)
            {
                clockWithoutFailures.Begin(visit, minutes);
                clockWithoutFailures.Time.Add(service);
            }

            if (!Serve(visit.Stop))
            {
                MakeTrips(toDepot, fromDepot, nextLeg: index + 1);
            }
        }

        Finish(route, legs);
        return Time.ShareAbove(legs.LatestFinish);
    }

    private void Depart(CheckedRoute route, RouteLegs legs)
    {
        hasFailed = false;
        clock.Depart(route);
        Cost.Fill(route.Vehicle.FixedCost);
        ExtraDistance.Clear();
        ExtraCost.Clear();
        Trips.Clear();
        limitedLoads.Clear();
        foreach ((int index, string dimension) in problem.Dimensions.Index())
        {
            if (Variate.Capacity(route, dimension) is { } capacity)
            {
                SimulatedLoad load = loads[index] ??= new SimulatedLoad(scenarios, dimension, problem.DeliveriesKnown);
                load.Load(route, capacity, legs.RoomForPickups(index));
                limitedLoads.Add(load);
            }
        }
    }

    /// <summary>Pays for a planned leg, and returns its minutes.</summary>
    private SampleView Follow(CheckedRoute route, RandomLeg leg)
    {
        (SampleView distance, SampleView minutes) = legSampler.Draw(leg);
        Cost.Add(distance, route.Vehicle.DistanceCost);
        return minutes;
    }

    /// <summary>Tells whether the stop is finished in every run.</summary>
    private bool Serve(Stop stop)
    {
        bool isFinished = true;
        foreach (SimulatedLoad load in limitedLoads)
        {
            isFinished &= !load.Serve(stop);
        }

        return isFinished;
    }

    private void MakeTrips(RandomLeg toDepot, RandomLeg fromDepot, int nextLeg)
    {
        if (!hasFailed)
        {
            clockWithoutFailures.CopyFrom(clock);
            hasFailed = true;
        }

        tripsAtStop.Clear();
        limitedLoads.ForEach(load => load.CountTrips(tripsAtStop));
        limitedLoads.ForEach(load => load.Reload(tripsAtStop, nextLeg));
        Trips.Add(tripsAtStop);
        foreach (RandomLeg leg in (ReadOnlySpan<RandomLeg>)[toDepot, fromDepot])
        {
            (SampleView distance, SampleView minutes) = legSampler.Draw(leg);
            ExtraDistance.Add(distance, tripsAtStop);
            clock.Time.Add(minutes, tripsAtStop);
        }
    }

    private void Finish(CheckedRoute route, RouteLegs legs)
    {
        SampleView minutes = Follow(route, legs.LastLeg);
        clock.Finish(route, minutes, legs.EarliestFinish);
        Cost.Add(clock.Cost);
        if (hasFailed)
        {
            clockWithoutFailures.Finish(route, minutes, legs.EarliestFinish);
            ExtraCost.Add(clock.Cost);
            ExtraCost.Add(clockWithoutFailures.Cost, -1);
            ExtraCost.Add(ExtraDistance, route.Vehicle.DistanceCost);
            Cost.Add(ExtraDistance, route.Vehicle.DistanceCost);
        }
    }
}
