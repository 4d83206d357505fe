using static Credence.Tests.Risk.RiskFixtures;

namespace Credence.Tests.Risk;

public class SimulatorTests
{
    private static readonly Problem Town = new(
        [Home],
        [Van with { Capacity = new Estimate(90, 100, 105), DurationCost = 0.3 }],
        Enumerable.Range(1, 300).Select(x => At(x) with
        {
            Delivery = new Estimate(5, 9 + (x % 3), 20),
            Service = new Estimate(1, 2, 6),
            Window = new(null, x + 25),
            LatePenalty = 0.7,
        }),
        new Travel { Spread = new Estimate(0.8, 1, 1.4) });

    /// <summary>Runs of 7 to 12 neighbours, so that routes differ in length.</summary>
    private static readonly Route[] Routes =
    [
        .. Town.Stops.Select(stop => stop.Id).Chunk(19).SelectMany((ids, index) => ids.Chunk(10 + (index % 3)))
            .Select((ids, index) => new Route("van", ids) { Unit = index + 1 }),
    ];

    private static readonly CheckedPlan TownPlan = Checker.Check(Town, new Plan(Routes));

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    public void Threads_change_no_bit(double correlation)
    {
        SimulationOptions options = new() { Runs = 5_003, Correlation = correlation, Threads = 1 };
        double[] alone = Figures(Simulator.Simulate(TownPlan, options));

        Assert.Equal(alone, Figures(Simulator.Simulate(TownPlan, options with { Threads = 2 })));
        Assert.Equal(alone, Figures(Simulator.Simulate(TownPlan, options with { Threads = 3 })));
    }

    [Fact]
    public void A_seed_gives_the_same_days_on_every_processor()
    {
        // Recorded once, and found equal with vectors of 128, 256 and 512 bits and with none.
        Simulation simulation = Simulator.Simulate(TownPlan, new SimulationOptions { Runs = 101, Correlation = 0.3 });

        Assert.Equal((31496.255065442336, 49650.320170128638), (simulation.ExpectedCost.Value, simulation.CostP95));
    }

    [Fact]
    public void Another_seed_gives_other_days_and_the_same_mean_within_its_error()
    {
        SampleMean first = Simulator.Simulate(TownPlan, new SimulationOptions { Runs = 500 }).ExpectedCost;
        SampleMean second = Simulator.Simulate(TownPlan, new SimulationOptions { Runs = 500, Seed = 2 }).ExpectedCost;

        Assert.NotEqual(first.Value, second.Value);
        Assert.Equal(first.Value, second.Value, 4 * double.Hypot(first.StandardError, second.StandardError));
    }

    [Fact]
    public void A_route_meets_the_same_days_in_another_plan_and_another_problem()
    {
        SimulationOptions options = new() { Runs = 300 };
        CheckedPlan alone = Checker.Check(Town.With(stops: Town.Stops.Skip(5).Reverse()), new Plan([Routes[4]]));

        Assert.Equal(
            Figures(Simulator.Simulate(TownPlan, options).Routes[4]),
            Figures(Simulator.Simulate(alone, options).Routes[0]));
    }

    [Fact]
    public void A_stop_needs_the_same_amount_wherever_it_stands_in_the_route()
    {
        // The load is the sum of the same draws, so exactly the same days fail.
        CheckedPlan Driving(IEnumerable<string> ids) => Checker.Check(Town, new Plan([new Route("van", ids)]));
        string[] stops = [.. Routes[0].Stops.Take(8)];

        double forwards = Simulator.Simulate(Driving(stops)).Routes[0].FailureProbability;

        Assert.InRange(forwards, 0.1, 0.9);
        Assert.Equal(forwards, Simulator.Simulate(Driving(stops.Reverse())).Routes[0].FailureProbability);
    }

    [Fact]
    public void A_plan_with_no_routes_costs_its_skip_penalties()
    {
        Simulation simulation = Simulator.Simulate(
            Checker.Check(new Problem([Home], [Van], [At(1) with { SkipPenalty = 7 }]), new Plan([])),
            new SimulationOptions { Runs = 1 });

        Assert.Equal(new SampleMean(7, 0), simulation.ExpectedCost);
        Assert.Equal((1, 0), (simulation.OnTimeRate.Value, simulation.FailureRate.Value));
    }

    [Fact]
    public void Memory_follows_the_runs_and_not_the_length_of_the_route()
    {
        // The begins of 300 visits in 20,000 runs would take 48 MB; 30 sample arrays take 4.8.
        CheckedPlan oneRoute = InOrder(Town);
        long before = GC.GetAllocatedBytesForCurrentThread();

        Simulator.Simulate(oneRoute, new SimulationOptions { Runs = 20_000, Threads = 1 });

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 6_000_000);
    }

    [Theory]
    [InlineData("van", 1, "x2,nowhere", "\"nowhere\" is not a stop")]
    [InlineData("van", 1, "x2", "already drives a route")]
    [InlineData("van", 2, "x1", "\"x1\" is visited more than once")]
    [InlineData("bus", 2, "x2", "\"bus\" is not a vehicle")]
    public void A_plan_that_cannot_be_driven_is_refused(string vehicle, int unit, string stops, string reason)
    {
        Route second = new(vehicle, stops.Split(',')) { Unit = unit };
        CheckedPlan plan = Checker.Check(Town, new Plan([new Route("van", ["x1"]), second]));

        InputException error = Assert.Throws<InputException>(() => Simulator.Simulate(plan));

        Assert.Equal("routes[1]", error.Place);
        Assert.Contains(reason, error.Reason);
    }

    [Fact]
    public void A_leg_with_no_road_is_refused()
    {
        Travel travel = new() { Locations = ["home", "a"], Distance = new(2, (from, to) => from > to ? null : 1) };
        CheckedPlan plan = InOrder(new Problem([new("home")], [Van], [new("a")], travel));

        InputException error = Assert.Throws<InputException>(() => Simulator.Simulate(plan));

        Assert.Contains("no road from \"a\" to \"home\"", error.Reason);
    }

    [Fact]
    public void Options_out_of_range_are_refused_by_name()
    {
        Assert.Equal("runs", Refused(() => new() { Runs = 0 }));
        Assert.Equal("runs", Refused(() => new() { Runs = 10_000_001 }));
        Assert.Equal("correlation", Refused(() => new() { Correlation = -0.1 }));
        Assert.Equal("correlation", Refused(() => new() { Correlation = double.NaN }));
        Assert.Equal("threads", Refused(() => new() { Threads = 0 }));

        static string Refused(Func<SimulationOptions> build) => Assert.Throws<InputException>(build).Place;
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Cancelling_abandons_a_long_simulation(int threads)
    {
        using CancellationTokenSource soon = new(TimeSpan.FromMilliseconds(20));
        SimulationOptions options = new() { Runs = 300_000, Correlation = 0.5, Threads = threads };

        Assert.ThrowsAny<OperationCanceledException>(() => Simulator.Simulate(TownPlan, options, soon.Token));
    }
}
