using static Credence.Tests.Line;

namespace Credence.Tests.Risk.Pooling;

public class PooledSolveTests
{
    private static readonly SolveOptions Safe = new() { ServiceLevel = 0.95, Iterations = 1_000, Threads = 1 };
    private static readonly SolveOptions Thrifty = Safe with { ServiceLevel = null, MinimizeExpectedCost = true };
    private static readonly SimulationOptions FreshDays = new() { Runs = 40_000, Seed = 99, Threads = 1 };

    [Fact]
    public void Every_route_and_window_holds_on_fresh_days_under_every_rule() =>
        Assert.All(Enumerable.Range(0, 60), seed =>
        {
            var options = Safe with { Iterations = 200, MinimizeExpectedCost = seed % 3 == 0 };

            var plan = Solver.Solve(RandomProblems.Create(seed, mostStops: 12), options);

            Assert.Equal((0.5, 0.95), (plan.Plan.Credibility, plan.Plan.ServiceLevel));
            Assert.InRange(Simulator.Simulate(plan, FreshDays).WorstRisk(), 0, 0.055);
        });

    [Fact]
    public void Short_routes_of_skewed_estimates_hold_too()
    {
        var town = Scatter.Of(60);
        var random = new Random(3);
        var problem = town.With(stops: town.Stops.Select(stop =>
        {
            var likely = random.Next(10, 30);
            return stop with { Delivery = new Estimate(likely, likely, likely + random.Next(10, 60)) };
        }));

        var plan = Solver.Solve(problem, Safe with { Iterations = 10_000 });

        Assert.True(plan.IsComplete);
        Assert.InRange(plan.Routes.Average(route => route.Visits.Count), 2, 3);

        // The lower bound shows that the level is what holds the routes back, and no needless caution.
        Assert.InRange(Simulator.Simulate(plan, FreshDays).WorstRisk(), 0.03, 0.055);
    }

    [Fact]
    public void Pooling_fits_on_one_route_what_padding_each_stop_would_not()
    {
        // Ten stops of 10 ± 5 have σ = 6.5 in all, so 112 is enough on 96.8% of days. Padded to their 95th percentile
        // they need 134.
        var problem = With(
            Van with { Capacity = 112, Count = 2 }, [.. Enumerable.Range(1, 10).Select(
                x => At(x) with { Delivery = new Estimate(5, 10, 15) })]);

        Assert.Single(Solver.Solve(problem, Safe).Routes);
        Assert.Equal(2, Solver.Solve(problem, Safe with { ServiceLevel = 0.99 }).Routes.Count);
    }

    // The estimate passes x with chance (1 − x/100)²: 4.4% at 79, and 5.8% at 76.
    [Theory]
    [InlineData(79, null)]
    [InlineData(76, "holds on only 94.")]
    public void A_stop_that_cannot_reach_the_level_even_alone_is_left_out_with_that_reason(
        double capacity, string? message)
    {
        var problem =
            With(Van with { Capacity = capacity, Count = 2 }, At(5) with { Delivery = new Estimate(0, 0, 100) }, At(1));

        var plan = Solver.Solve(problem, Safe);

        Assert.Equal(
            message is null ? [] : [UnassignedReason.ServiceLevel], plan.Unassigned.Select(entry => entry.Reason));
        Assert.All(plan.Unassigned, entry => Assert.StartsWith(message, entry.Message));
    }

    [Fact]
    public void A_route_leaves_early_enough_for_a_narrow_first_window()
    {
        // Leaving at 120 arrives at 200 on a likely day, and after 210 on 37% of days. The slowest drive takes 120.
        var problem = With(At(80) with { Window = new(200, 210) })
            .With(travel: new Travel { Spread = new Estimate(0.75, 1, 1.5) });

        var plan = Solver.Solve(problem, Safe);

        Assert.Equal(80, Assert.Single(plan.Routes).Departure);
        Assert.Equal(80, Checker.Check(problem, plan.Plan).Routes[0].Departure);
    }

    [Fact]
    public void For_least_expected_cost_a_route_ends_near_the_depot_where_running_out_is_cheap()
    {
        var crates = new Estimate(30, 48, 70);
        var problem = With(
            Van with { Capacity = 100, Count = 2, FixedCost = 50 },
            At(5) with { Delivery = crates },
            At(100) with { Delivery = crates });

        var plan = Solver.Solve(problem, Thrifty);

        Assert.Equal(["s100", "s5"], Assert.Single(plan.Plan.Routes).Stops);
        Assert.True(plan.Plan.MinimizesExpectedCost);
    }

    [Fact]
    public void Least_expected_cost_beats_every_level_of_credibility()
    {
        var town = Scatter.Of(50);
        var problem = town.With(stops: town.Stops.Select((stop, index) =>
        {
            var (likely, spread) = (stop.Delivery[""].Value.Likely, 0.3 * (index % 3));
            return stop with { Delivery = new Estimate(likely * (1 - spread), likely, likely * (1 + (1.5 * spread))) };
        }));
        double Expected(SolveOptions options) =>
            Simulator.Simulate(
                Solver.Solve(problem, options with { Iterations = 20_000 }), FreshDays).ExpectedCost.Value;

        var bestLevel = new[] { 0.5, 0.6, 0.7, 0.8 }.Min(level => Expected(new() { Credibility = level, Threads = 1 }));

        Assert.InRange(Expected(Thrifty), 0, bestLevel);
    }

    [Fact]
    public void A_cheaper_initial_plan_that_misses_the_level_is_not_returned()
    {
        var crates = new Estimate(30, 48, 70);
        var problem = With(
            Van with { Capacity = 100, Count = 2 }, At(5) with { Delivery = crates }, At(9) with { Delivery = crates });

        Assert.Equal(2, Solver.Solve(problem, Safe with { Initial = problem.InOrder().Plan }).Routes.Count);
    }
}
