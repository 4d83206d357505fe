using static Credence.Tests.Line;

namespace Credence.Tests.Risk.Pooling;

/// <summary>Whole distributions and daily factors, from the estimate to the plan.</summary>
public class QuantileTests
{
    private static readonly Estimate LongTailed = Estimate.FromQuantiles([(0, 0), (0.5, 10), (0.9, 30), (1, 130)]);
    private static readonly SimulationOptions FreshDays = new() { Runs = 40_000, Seed = 99, Threads = 1 };
    private static readonly SolveOptions Safe = new() { ServiceLevel = 0.95, Iterations = 2_000, Threads = 1 };

    [Fact]
    public void A_credibility_reads_a_quantile()
    {
        Assert.Equal((0, 10, 130), (LongTailed.Low, LongTailed.Likely, LongTailed.High));
        Assert.Equal(20, LongTailed.At(0.7), 1e-9);
        Assert.Equal(80, LongTailed.At(0.95), 1e-9);
        Assert.NotEqual(new Estimate(0, 10, 130), LongTailed);
        Assert.Equal(Estimate.FromQuantiles(LongTailed.Quantiles), LongTailed);
    }

    [Theory]
    [InlineData(0.1, 1, 2)]
    [InlineData(0, 0.9, 2)]
    [InlineData(0, 1, 0.5)]
    public void Points_must_rise_from_0_to_1(double first, double last, double high) =>
        Assert.Throws<InputException>(() => Estimate.FromQuantiles([(first, 1), (last, high)]));

    [Theory]
    [InlineData(20, 0.3)]
    [InlineData(80, 0.05)]
    [InlineData(130, 0)]
    public void The_simulation_draws_from_them(double capacity, double chance)
    {
        var plan = With(Van with { Capacity = capacity }, At(1) with { Delivery = LongTailed }).InOrder();

        Assert.Equal(chance, Simulator.Simulate(plan, FreshDays).FailureRate.Value, 0.006);
    }

    [Theory]
    [InlineData(0, 0.95)]
    [InlineData(0.4, 0.95)]
    [InlineData(0.1, 0.8)]
    public void A_service_level_holds_on_them_without_needless_caution(double correlation, double level)
    {
        var town = Scatter.Of(60);
        var problem = town.With(
            vehicles: [town.Vehicles[0] with { Capacity = 300 }],
            stops: town.Stops.Select(stop => stop with { Delivery = LongTailed }));

        var plan = Solver.Solve(
            problem with { Correlation = new() { Loads = correlation } }, Safe with { ServiceLevel = level });

        Assert.True(plan.IsComplete);
        Assert.InRange(Simulator.Simulate(plan, FreshDays).WorstRisk() / (1 - level), 0.6, 1.08);
    }

    [Fact]
    public void A_plan_for_a_correlation_keeps_it_and_is_simulated_at_it()
    {
        // Ten stops of 10 ± 5 fit 112 on 96.8% of days if independent, and on 78% at 0.5, where σ is 15.
        var problem = With(
            Van with { Capacity = 112, Count = 2 },
            [.. Enumerable.Range(1, 10).Select(x => At(x) with { Delivery = new Estimate(5, 10, 15) })]);

        var plan = Checker.Check(problem, Solver.Solve(problem, Safe with { Correlation = 0.5 }).Plan);

        Assert.Equal(2, plan.Routes.Count);
        Assert.Equal(0.5, Simulator.Simulate(plan).Options.Correlation);
        Assert.Equal(0, Simulator.Simulate(plan, new() { Correlation = 0 }).Options.Correlation);
    }

    [Fact]
    public void Loads_and_traffic_have_correlations_of_their_own()
    {
        var problem = With(
            Van with { Capacity = 112, Shift = new(0, 125), Open = true },
            [.. Enumerable.Range(1, 10).Select(x => At(10 * x) with { Delivery = new Estimate(5, 10, 15) })])
            .With(travel: new Travel { Spread = new Estimate(0.5, 1, 1.5) });

        var route = Simulator.Simulate(
            (problem with { Correlation = new() { Traffic = 1 } }).InOrder(), FreshDays).Routes[0];

        // At one percentile, the drives pass 1.25 times the likely with chance 0.25² / 0.5 = 12.5%.
        Assert.Equal(0.032, route.FailureProbability, 0.005);
        Assert.InRange(route.OvertimeProbability, 0.12, 0.16);
    }
}
