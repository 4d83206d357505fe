using Credence.Formats;

namespace Credence.Methods.Tests;

/// <summary>Each example is there to show a rule, so the plan must be another without that rule.</summary>
public class ExampleTests
{
    [Fact]
    public void Returnable_bottles_need_room_for_empties_and_for_drinks_not_taken()
    {
        (Problem problem, CheckedPlan plan) = Solve("returnable-bottles");

        Assert.Equal(2, plan.Routes.DistinctBy(route => route.Start).Count());
        AssertOverloads(problem, problem.With(stops: problem.Stops.Select(stop => stop with { Pickup = Amount.None })));
        AssertOverloads(problem, problem with { DeliveriesKnown = DeliveriesKnown.AtLoading });
    }

    [Fact]
    public void The_relief_truck_spends_the_night_where_tomorrow_needs_it()
    {
        (Problem problem, CheckedPlan plan) = Solve("relief-over-several-days");

        // Monday alone would end at the airfield, which is nearer to both of its stops.
        CheckedPlan mondayAlone =
            Solving.ByEngine(problem.With(stops: problem.Stops.Where(stop => stop.Periods is ["mon"])));
        Assert.Equal("airfield", Assert.Single(mondayAlone.Routes).End.Id);
        Assert.Equal("school", plan.Routes.Single(route => route.Period == "mon").End.Id);
        Assert.Equal("school", plan.Routes.Single(route => route.Period == "tue").Start.Id);
    }

    [Fact]
    public void Tiles_fill_their_trucks()
    {
        (Problem problem, CheckedPlan plan) = Solve("tiles-by-the-truckload");

        // 92,600 kg need four trucks of 24,000.
        Assert.Equal(4, plan.Routes.Count);
        AssertOverloads(problem, problem.With(vehicles: [problem.Vehicles[0] with { Capacity = Amount.None }]));
    }

    [Fact]
    public void Vouchers_for_furniture_cost_less_than_a_second_van()
    {
        (Problem problem, CheckedPlan plan) = Solve("furniture-time-slots");

        CheckedPlan punctual = Solving.ByEngine(problem.With(
            stops: problem.Stops.Select(stop =>
                stop with { EarlyPenalty = null, LatePenalty = null, MaxLate = null })));
        Assert.Equal("amersfoort", Assert.Single(plan.Routes).End.Id);
        Assert.True(plan.Cost.Early + plan.Cost.Late > 0);
        Assert.Equal(2, punctual.Routes.Count);
        Assert.True(plan.Cost.Total < punctual.Cost.Total);
    }

    [Fact]
    public void One_linen_van_is_enough_if_it_calls_twice_at_some_hotels()
    {
        (_, CheckedPlan plan) = Solve("hotel-linen");

        // Four hotels: four calls if every pickup went with its delivery, and eight if none did.
        Place[] places = [.. Assert.Single(plan.Routes).Visits.Select(visit => visit.Stop.Place)];
        Assert.InRange(1 + places.Zip(places.Skip(1)).Count(leg => leg.First != leg.Second), 5, 7);
        Assert.Equal("laundry", plan.Routes[0].End.Id);
    }

    private static (Problem Problem, CheckedPlan Plan) Solve(string name)
    {
        Problem problem = ProblemFile.Read(Repository.PathOf("examples", $"{name}.json"));
        CheckedPlan plan = Solving.ByEngine(problem);
        Assert.True(plan.IsComplete);
        return (problem, plan);
    }

    private static void AssertOverloads(Problem real, Problem simplified) => Assert.Contains(
        Checker.Check(real, Solving.ByEngine(simplified).Plan).Violations,
        violation => violation.Kind == ViolationKind.Capacity);
}
