namespace Credence.Risk;

/// <summary>One thread's share of a simulation: it drives a route and works out every figure of it.</summary>
internal sealed class RouteStatistics(Problem problem, ScenarioSampler scenarios)
{
    private readonly Percentiles percentiles = new(scenarios.Runs);

    /// <summary>The runs of the route reported last.</summary>
    public RouteSimulator Simulator { get; } = new(problem, scenarios);

    /// <summary>The late visits in each run, on all routes so far. Whole numbers add up in any order.</summary>
    public Samples LateVisits { get; } = new(scenarios.Runs);

    public SimulatedRoute Report(CheckedRoute route)
    {
        List<SimulatedVisit> visits = new(route.Visits.Count);
        double overtime = Simulator.Drive(route, visit => visits.Add(Report(visit, Simulator.Time)));
        return new SimulatedRoute(route, visits.AsReadOnly())
        {
            FailureProbability = Simulator.Trips.ShareAbove(0),
            OvertimeProbability = overtime,
            ExpectedCost = Simulator.Cost.Mean(),
            ExpectedExtraDistance = Simulator.ExtraDistance.Mean(),
            ExpectedExtraCost = Simulator.ExtraCost.Mean(),
        };
    }

    private SimulatedVisit Report(Visit visit, Samples begins)
    {
        (double closes, double latest) =
            (RouteLegs.WithTolerance(visit.Stop.Window.Closes), RouteLegs.WithTolerance(visit.Stop.LatestBegin));
        double onTime = begins.ShareWithin(closes);
        if (onTime < 1)
        {
            LateVisits.AddOneWhereAbove(begins, closes);
        }

        (double early, double middle, double late) = percentiles.Of(begins.Values);
        return new SimulatedVisit(visit)
        {
            OnTimeProbability = onTime,
            HardLimitProbability = latest == closes ? onTime : begins.ShareWithin(latest),
            BeginP5 = early,
            BeginP50 = middle,
            BeginP95 = late,
        };
    }
}
