namespace Credence.Risk;

/// <summary>Simulates single routes for a search, on the calling thread and without percentiles.</summary>
/// <remarks>
/// Keep one for each thread and use it for many routes, since it holds the working memory. Its figures are those that
/// <see cref="Simulator"/> gives with the same options.
/// </remarks>
internal sealed class RouteRiskSimulator(Problem problem, SimulationOptions options)
{
    private readonly RouteSimulator simulator = new(problem, new ScenarioSampler(options.For(problem)));

    /// <summary>The risk of a route that has a road for every leg. It may break limits.</summary>
    public RouteRisk Assess(CheckedRoute route)
    {
        List<double> kept = new(route.Visits.Count);
        double overtime = simulator.Drive(
            route, visit => kept.Add(simulator.Time.ShareWithin(RouteLegs.WithTolerance(visit.Stop.LatestBegin))));
        double failure = simulator.Trips.ShareAbove(0);
        return new RouteRisk(failure, overtime, kept, failure > 0 ? simulator.ExtraCost.Mean().Value : 0);
    }
}
