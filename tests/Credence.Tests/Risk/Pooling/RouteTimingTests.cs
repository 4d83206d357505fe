using static Credence.Tests.Line;

namespace Credence.Tests.Risk.Pooling;

/// <summary>A service level chooses the departure and the earliness that it needs.</summary>
public class RouteTimingTests
{
    private static readonly SolveOptions Safe = new() { ServiceLevel = 0.95, Iterations = 500, Threads = 1 };
    private static readonly SimulationOptions FreshDays = new() { Runs = 100_000, Seed = 99, Threads = 1 };
    private static readonly Travel Traffic = new() { Spread = new Estimate(0.8, 1, 1.6) };
    private static readonly Estimate Unloading = new(5, 10, 30);

    // The drive of 60 takes over 86.7 on 5% of days. So it must leave by 218.3, and is back by 396.7 as often.
    [Theory]
    [InlineData(186, true)]
    [InlineData(180, true)]
    [InlineData(176, false)]
    public void It_leaves_between_too_late_for_the_window_and_too_soon_for_the_duration(double longest, bool isServed)
    {
        var problem = With(Van with { MaxDuration = longest }, At(60) with { Window = new(300, 305), Service = 10 })
            .With(travel: Traffic);

        var plan = Solved(problem);

        Assert.Equal(isServed ? 120 : 0, plan.Cost.Total);
        Assert.Equal(isServed ? [] : [UnassignedReason.ServiceLevel], plan.Unassigned.Select(entry => entry.Reason));
    }

    // Service takes over 25 on 5% of days, so it must begin by 140 − 30 − 25 = 85, which is 15 early.
    [Fact]
    public void It_buys_the_earliness_that_the_end_of_the_shift_needs()
    {
        var problem = With(
            Van with { Shift = new(0, 140) },
            At(30) with { Window = new(100, 120), EarlyPenalty = 1, Service = Unloading });

        Assert.InRange(Solved(problem).Cost.Total, 74.9, 76);
    }

    [Fact]
    public void It_buys_earliness_in_the_middle_of_a_route_for_a_later_window()
    {
        var problem = With(
            At(10) with { Window = new(0, 20) },
            At(30) with { Window = new(100, 110), EarlyPenalty = 1, Service = Unloading },
            At(40) with { Window = new(118, 120), Service = 200 });

        var plan = Solved(problem);

        Assert.True(plan.IsComplete);
        Assert.InRange(plan.Cost.Early, 14.9, 17);
    }

    [Fact]
    public void A_longest_duration_is_kept_on_a_route_of_several_stops()
    {
        var problem = With(
            Van with { MaxDuration = 186 },
            At(60, "a") with { Window = new(300, 305), Service = 5 },
            At(60, "b") with { Window = new(305, 400), Service = 5 }).With(travel: Traffic);

        Assert.Equal(2, Assert.Single(Solved(problem).Routes).Visits.Count);
    }

    // Ten drives of 10 take 113 ± 5.4. Three deviations would do for 0.95 at a needless price, and not for 0.9995.
    [Theory]
    [InlineData(0.95, 176, 182)]
    [InlineData(0.9995, 160, 172)]
    public void Paid_waiting_is_cut_as_far_as_the_level_allows(double level, double from, double to)
    {
        var problem = With(
            Van with { DurationCost = 1, Open = true },
            [.. Enumerable.Range(1, 10).Select(x => At(10 * x) with { Window = x == 10 ? new(298, 301) : default })])
            .With(travel: Traffic);

        var plan = Solved(problem, level);

        Assert.True(plan.IsComplete);
        Assert.InRange(plan.Routes[0].Departure, from, to);
    }

    [Fact]
    public void A_stop_is_explained_from_the_nearest_of_many_depots()
    {
        var problem = new Problem(
            Enumerable.Range(0, 40).Select(index => new Depot($"d{index}", Place.Xy(-index, 0))).Reverse(),
            [Van with { Start = DepotChoice.Any, End = DepotChoice.Any }],
            [At(60) with { Window = new(0, 80) }],
            Traffic);

        // From the nearest depot it is late with chance (96 − 80)² / (48 × 36) = 14.8%.
        Assert.Matches("^holds on only 8[456]", Assert.Single(Solver.Solve(problem, Safe).Unassigned).Message);
    }

    /// <summary>Solves, and makes sure that the plan holds and that its decisions alone give its figures.</summary>
    private static CheckedPlan Solved(Problem problem, double level = 0.95)
    {
        var plan = Solver.Solve(problem, Safe with { ServiceLevel = level });

        Assert.InRange(Simulator.Simulate(plan, FreshDays).WorstRisk(), 0, (1.04 * (1 - level)) + 2e-4);
        Assert.Equal(plan.Cost, Checker.Check(problem, plan.Plan).Cost);
        return plan;
    }
}
