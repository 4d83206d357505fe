namespace Credence.Risk;

/// <summary>One thread's share of a simulation: it drives a route and works out every figure of it.</summary>
internal sealed class RouteReporter(Problem problem, Days days)
{
    private readonly Percentiles percentiles = new(days.Runs);

    /// <summary>The runs of the route reported last.</summary>
    public RouteDriver Driver { get; } = new(problem, days);

    /// <summary>The late visits in each run, on all routes so far. Whole numbers add up in any order.</summary>
    public Column LateVisits { get; } = new(days.Runs);

    public SimulatedRoute Report(CheckedRoute route)
    {
        List<SimulatedVisit> visits = new(route.Visits.Count);
        double overtime = Driver.Drive(route, visit => visits.Add(Report(visit, Driver.Time)));
        return new SimulatedRoute(route, visits.AsReadOnly())
        {
            FailureProbability = Driver.Trips.ShareAbove(0),
            OvertimeProbability = overtime,
            ExpectedCost = Driver.Cost.Mean(),
            ExpectedExtraDistance = Driver.ExtraDistance.Mean(),
            ExpectedExtraCost = Driver.ExtraCost.Mean(),
        };
    }

    private SimulatedVisit Report(Visit visit, Column begins)
    {
        (double closes, double latest) =
            (Itinerary.Forgiving(visit.Stop.Window.Closes), Itinerary.Forgiving(visit.Stop.LatestBegin));
        double onTime = begins.ShareWithin(closes);
        if (onTime < 1)
        {
            LateVisits.TallyAbove(begins, closes);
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
