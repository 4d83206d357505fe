namespace Credence.Tests.Risk;

/// <summary>Small plans, and ways to compare simulated figures.</summary>
internal static class RiskFixtures
{
    public static Depot Home { get; } = new("home", Place.Xy(0, 0));

    public static VehicleType Van { get; } = new("van") { Capacity = 100, Count = VehicleType.Unlimited };

    /// <summary>A stop on the x axis, so that a trip to the depot and back is 2·x.</summary>
    public static Stop At(double x) => new(FormattableString.Invariant($"x{x}"), Place.Xy(x, 0));

    /// <summary>The first vehicle drives all the stops in the problem's order.</summary>
    public static CheckedPlan InOrder(Problem problem) =>
        Checker.Check(problem, new Plan([new Route(problem.Vehicles[0].Id, problem.Stops.Select(stop => stop.Id))]));

    public static CheckedPlan InOrder(VehicleType vehicle, params Stop[] stops) =>
        InOrder(new Problem([Home], [vehicle], stops));

    /// <summary>Every number of a simulation, in a fixed order.</summary>
    public static double[] Figures(Simulation simulation) =>
    [
        simulation.CostP95,
        .. Parts(simulation.ExpectedCost, simulation.ExpectedExtraDistance, simulation.ExpectedExtraCost),
        .. Parts(simulation.OnTimeRate, simulation.FailureRate),
        .. simulation.Routes.SelectMany(Figures),
    ];

    public static double[] Figures(SimulatedRoute route) =>
    [
        route.FailureProbability,
        route.OvertimeProbability,
        .. Parts(route.ExpectedCost, route.ExpectedExtraDistance, route.ExpectedExtraCost),
        .. route.Visits.SelectMany(visit => new[]
        {
            visit.OnTimeProbability, visit.HardLimitProbability, visit.BeginP5, visit.BeginP50, visit.BeginP95,
        }),
    ];

    /// <summary>Within four standard errors of a true probability.</summary>
    public static void AssertChance(double expected, double actual, int runs = 10_000) =>
        Assert.Equal(expected, actual, 4 * Math.Sqrt(expected * (1 - expected) / runs));

    /// <summary>Within four of its own standard errors of a true mean.</summary>
    public static void AssertMean(double expected, SampleMean actual) =>
        Assert.Equal(expected, actual.Value, 4 * actual.StandardError);

    private static IEnumerable<double> Parts(params SampleMean[] means) =>
        means.SelectMany(mean => new[] { mean.Value, mean.StandardError });
}
