using static Credence.Tests.Risk.RiskFixtures;

namespace Credence.Tests.Risk;

/// <summary>Times and their cost against closed forms.</summary>
public class SimulatedTimeTests
{
    private static readonly Travel Uneven = new() { Spread = new Estimate(0.5, 1, 1.5) };

    [Fact]
    public void An_arrival_has_the_percentiles_of_its_triangle()
    {
        // The drive is [50, 100, 150], whose tails hold x²/5000: 5% within √250 of either end, and 18% past 120.
        SimulatedVisit visit = Drive(Van, At(100) with { Window = new(null, 120) }).Routes[0].Visits[0];

        Assert.Equal(50 + Math.Sqrt(250), visit.BeginP5, 1.5);
        Assert.Equal(100, visit.BeginP50, 1.0);
        Assert.Equal(150 - Math.Sqrt(250), visit.BeginP95, 1.5);
        AssertChance(0.82, visit.OnTimeProbability);
        Assert.Equal(visit.OnTimeProbability, visit.HardLimitProbability);
    }

    [Fact]
    public void A_soft_window_is_paid_for_and_has_its_hard_limit_later()
    {
        // Lateness past 120 has the mean 30³/15000 = 1.8, and 2% of arrivals are past 140.
        Simulation simulation = Drive(Van, At(100) with { Window = new(null, 120), LatePenalty = 3, MaxLate = 20 });

        AssertMean(200 + (3 * 1.8), simulation.ExpectedCost);
        AssertMean(0.82, simulation.OnTimeRate);
        AssertChance(0.98, simulation.Routes[0].Visits[0].HardLimitProbability);
        Assert.Equal(default, simulation.ExpectedExtraCost);
    }

    [Fact]
    public void A_vehicle_leaves_as_planned_and_waits_for_the_window()
    {
        // It leaves at 200 to be there at 300, and is quicker than that on half of all days.
        SimulatedVisit visit = Drive(Van, At(100) with { Window = new(300, 320) }).Routes[0].Visits[0];

        Assert.Equal(300, visit.BeginP5);
        AssertChance(0.82, visit.OnTimeProbability);
    }

    [Fact]
    public void A_planned_early_begin_is_waited_for_and_paid_for()
    {
        // The shift forces a begin at 100, 50 early. Arriving later, by 50/6 on average, shortens that.
        Simulation simulation = Drive(
            Van with { Shift = new(0, 200) }, At(100) with { Window = new(150, null), EarlyPenalty = 1 });

        Assert.Equal(100, simulation.Routes[0].Visits[0].BeginP5);
        AssertMean(200 + 50 - (50.0 / 6), simulation.ExpectedCost);
    }

    [Theory]
    [InlineData(250.0, null, null)]
    [InlineData(null, 250.0, null)]
    [InlineData(null, null, 250.0)]
    public void Each_limit_on_the_finish_makes_overtime(double? shiftEnd, double? depotCloses, double? maxDuration)
    {
        // Out and back draw their own spreads: 100 + 50·(four uniforms), which passes 250 with chance 1/4!.
        VehicleType van = Van with { Shift = new(null, shiftEnd), MaxDuration = maxDuration, DurationCost = 0.5 };
        Simulation simulation = Simulator.Simulate(
            InOrder(new Problem([Home with { Window = new(null, depotCloses) }], [van], [At(100)], Uneven)));

        AssertChance(1.0 / 24, simulation.Routes[0].OvertimeProbability);
        AssertMean(200 + (0.5 * 200), simulation.ExpectedCost);
    }

    [Fact]
    public void The_extra_cost_of_a_failure_counts_only_the_delay_that_it_causes()
    {
        // The trip drives 20 and takes 20 + 3 of access, so x20 is reached at 46, not 23. Its window would have been
        // missed by 3 anyway: the trip adds 23 at 2. Waiting for x30 then absorbs the delay, so duration adds nothing.
        Simulation simulation = Simulator.Simulate(InOrder(new Problem(
            [Home with { Window = new(0, 500) }],
            [Van with { DurationCost = 1 }],
            [
                At(10) with { Delivery = 150, Access = 3, Window = new(null, 13) },
                At(20) with { Window = new(null, 20), LatePenalty = 2 },
                At(30) with { Window = new(90, null) },
            ])));

        Assert.Equal([13, 46, 90], simulation.Routes[0].Visits.Select(visit => visit.BeginP50));
        Assert.Equal(20 + (23 * 2), simulation.ExpectedExtraCost.Value);
        Assert.Equal(simulation.Plan.Cost.Total + 66, simulation.ExpectedCost.Value);
        Assert.Equal(2.0 / 3, simulation.OnTimeRate.Value, 1e-12);
    }

    [Theory]
    [InlineData(false, 4 * 350)]
    [InlineData(true, 2 * 350)]
    public void A_time_shares_the_draw_of_the_distance_that_it_comes_from(bool hasDurations, double variance)
    {
        // [0, 30, 90] has the mean 40 and the variance 350. Paid twice, that is 4·350 as one draw and 2·350 as two.
        TravelMatrix matrix = new(2, (from, to) => from < to ? new Estimate(0, 30, 90) : 0);
        Travel travel = new() { Locations = ["home", "a"], Distance = matrix, Duration = hasDurations ? matrix : null };
        Simulation simulation = Simulator.Simulate(
            InOrder(new Problem([new("home")], [Van with { DurationCost = 1 }], [new("a")], travel)));

        AssertMean(80, simulation.ExpectedCost);
        Assert.Equal(Math.Sqrt(variance / 10_000), simulation.ExpectedCost.StandardError, 0.01);
    }

    [Fact]
    public void Access_is_spent_once_at_one_place()
    {
        Stop first = At(10) with { Access = new Estimate(2, 4, 9) };

        IReadOnlyList<SimulatedVisit> visits =
            Simulator.Simulate(InOrder(Van, first, first with { Id = "next door" })).Routes[0].Visits;

        // The median of [2, 4, 9] is 9 − √(7·5/2).
        Assert.Equal(10 + 9 - Math.Sqrt(17.5), visits[0].BeginP50, 0.1);
        Assert.Equal(visits[0].BeginP50, visits[1].BeginP50);
    }

    private static Simulation Drive(VehicleType vehicle, Stop stop) =>
        Simulator.Simulate(InOrder(new Problem([Home], [vehicle], [stop], Uneven) { Credibility = 0.5 }));
}
