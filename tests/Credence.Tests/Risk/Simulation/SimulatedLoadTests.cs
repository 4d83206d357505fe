using static Credence.Tests.Risk.RiskFixtures;

namespace Credence.Tests.Risk;

/// <summary>Failures against closed forms and worked days. The van holds 100.</summary>
public class SimulatedLoadTests
{
    [Fact]
    public void One_stop_fails_with_the_tail_of_its_triangle()
    {
        // P(X > 100) = (120 − 100)² / ((120 − 60)(120 − 80)) = 1/6. A failure drives 20 more, at 2 each.
        Simulation simulation = Simulator.Simulate(InOrder(
            Van with { DistanceCost = 2, FixedCost = 5 }, At(10) with { Delivery = new Estimate(60, 80, 120) }));

        AssertChance(1.0 / 6, simulation.Routes[0].FailureProbability);
        AssertMean(1.0 / 6, simulation.FailureRate);
        AssertMean(20.0 / 6, simulation.ExpectedExtraDistance);
        AssertMean(40.0 / 6, simulation.ExpectedExtraCost);
        AssertMean(45 + (40.0 / 6), simulation.ExpectedCost);
        Assert.Equal(85, simulation.CostP95);

        // The error of 40 times a coin that shows 1/6: 40·√(1/6 · 5/6 / 10,000).
        Assert.Equal(0.149, simulation.ExpectedCost.StandardError, 0.005);
    }

    [Theory]
    [InlineData(0, 1.0 / 24)]
    [InlineData(1, 1.0 / 8)]
    public void Two_stops_pool_their_errors_unless_they_move_together(double correlation, double chance)
    {
        // Each is 30 + 40/3·(U + U). Alone, four uniforms pass 3 with chance 1/4!; as one, two pass 1.5 with ½·½².
        Estimate each = new(30, 30 + (40.0 / 3), 30 + (80.0 / 3));
        CheckedPlan plan = InOrder(Van, At(10) with { Pickup = each }, At(20) with { Pickup = each });

        Simulation simulation = Simulator.Simulate(plan, new SimulationOptions { Correlation = correlation });

        AssertChance(chance, simulation.Routes[0].FailureProbability);
        AssertMean(40 * chance, simulation.ExpectedExtraDistance);
    }

    [Theory]
    [InlineData(0, 1.0 / 24)]
    [InlineData(1, 1.0 / 8)]
    public void Capacity_is_low_when_demand_is_high(double correlation, double chance)
    {
        // Demand less capacity is −30 + 10·(four uniforms): the same sum as above, if capacity moves the other way.
        CheckedPlan plan = InOrder(
            Van with { Capacity = new Estimate(90, 100, 110) }, At(10) with { Delivery = new Estimate(80, 90, 100) });

        Simulation simulation = Simulator.Simulate(plan, new SimulationOptions { Correlation = correlation });

        AssertChance(chance, simulation.Routes[0].FailureProbability);
    }

    [Fact]
    public void Either_dimension_can_cause_a_failure_and_one_trip_mends_both()
    {
        // Each passes its limit half of the time, so a trip of 20 is made on 1 − ½·½ of days.
        CheckedPlan plan = InOrder(
            Van with { Capacity = Amount.Of(("kg", 100), ("m3", 4)) },
            At(10) with { Delivery = Amount.Of(("kg", new Estimate(90, 100, 110)), ("m3", new Estimate(3, 4, 5))) });

        AssertMean(0.75 * 20, Simulator.Simulate(plan).ExpectedExtraDistance);
    }

    [Theory]
    [InlineData(DeliveriesKnown.AtLoading, 0)]
    [InlineData(DeliveriesKnown.OnArrival, 0.125)]
    public void What_a_stop_does_not_take_stays_aboard_only_if_it_was_not_known(DeliveriesKnown known, double chance)
    {
        // On arrival 80 is loaded, and the pickup of 70 finds no room if under 50 is taken: 10²/(40·20).
        Problem problem = new([Home], [Van], [At(10) with { Delivery = new Estimate(40, 60, 80), Pickup = 70 }])
        {
            DeliveriesKnown = known,
            Credibility = 0.5,
        };

        AssertChance(chance, Simulator.Simulate(InOrder(problem)).Routes[0].FailureProbability);
    }

    [Fact]
    public void Loading_the_highs_leaves_the_room_that_the_plan_keeps_for_pickups()
    {
        // 30 is kept free, so only 70 is loaded. The pickup fits, and the delivery passes 70 on 1/8 of days.
        Stop[] stops = [At(10) with { Pickup = 30 }, At(20) with { Delivery = new Estimate(40, 60, 80) }];
        Problem problem = new([Home], [Van], stops) { DeliveriesKnown = DeliveriesKnown.OnArrival, Credibility = 0.5 };

        AssertMean(40.0 / 8, Simulator.Simulate(InOrder(problem)).ExpectedExtraDistance);
    }

    [Theory]
    [InlineData(60, 0, 60, 0, 40)] // Runs out at the second stop.
    [InlineData(0, 60, 0, 60, 40)] // Fills up at the second stop.
    [InlineData(100, 100, 0, 0, 0)] // The delivery makes room for the pickup.
    [InlineData(350, 0, 0, 0, 60)] // 100 aboard, then three more loads.
    [InlineData(300, 0, 0, 0, 40)] // Exactly three loads.
    [InlineData(250, 250, 0, 0, 40)] // Each trip carries goods both ways.
    [InlineData(150, 0, 50, 0, 20)] // The reload takes the second stop's goods too.
    [InlineData(0, 70, 80, 0, 60)] // 20 fits; the reload leaves room for 50, so it brings only 50 of the 80.
    public void A_stop_is_revisited_until_it_is_finished(
        double firstDelivery, double firstPickup, double secondDelivery, double secondPickup, double extraDistance)
    {
        CheckedPlan plan = InOrder(
            Van,
            At(10) with { Delivery = firstDelivery, Pickup = firstPickup },
            At(20) with { Delivery = secondDelivery, Pickup = secondPickup });

        Assert.Equal(new SampleMean(extraDistance, 0), Simulator.Simulate(plan).ExpectedExtraDistance);
    }

    [Theory]
    [InlineData(0.3, 0)]
    [InlineData(0.29999999, 1)]
    public void Decimals_fit_as_they_do_for_the_checker(double capacity, double chance)
    {
        CheckedPlan plan =
            InOrder(Van with { Capacity = capacity }, At(1) with { Delivery = 0.1 }, At(2) with { Delivery = 0.2 });

        Assert.Equal(chance, Simulator.Simulate(plan).Routes[0].FailureProbability);
        Assert.Equal(chance == 0, plan.IsValid);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-12)]
    public void A_vehicle_that_holds_nothing_gives_up_after_100_trips(double capacity)
    {
        CheckedPlan plan = InOrder(Van with { Capacity = capacity }, At(10) with { Pickup = 5 }, At(20));

        Assert.Equal(new SampleMean(100 * 20, 0), Simulator.Simulate(plan).ExpectedExtraDistance);
    }

    [Fact]
    public void Trips_go_to_the_start_depot_wherever_the_route_ends()
    {
        Depot[] depots = [Home, new("far", Place.Xy(11, 0))];
        Stop[] stops = [At(10) with { Delivery = 150 }];

        Assert.All(
            [Van with { Start = "home", End = "far" }, Van with { Start = "home", Open = true }],
            van => Assert.Equal(
                20, Simulator.Simulate(InOrder(new Problem(depots, [van], stops))).ExpectedExtraDistance.Value));
    }

    [Theory]
    [InlineData(4.0, 9.0, 4 + 9)]
    [InlineData(null, 9.0, 10 + 5 + 9)] // It comes back by way of a.
    [InlineData(4.0, null, 4 + 4)] // The way there counts as the way back.
    [InlineData(null, null, 15 + 15)]
    public void A_missing_road_to_the_depot_is_replaced(double? homeToB, double? bToHome, double trip)
    {
        double?[][] roads = [[0, 10, homeToB], [10, 0, 5], [bToHome, null, 0]];
        Travel travel = new() { Locations = ["home", "a", "b"], Distance = new(3, (from, to) => roads[from][to]) };
        Problem problem = new([new("home")], [Van with { Open = true }], [new("a"), new("b") { Pickup = 150 }], travel);

        Assert.Equal(trip, Simulator.Simulate(InOrder(problem)).ExpectedExtraDistance.Value);
    }
}
