using Credence.Common;
using Credence.Formats;
using Credence.Solving;

namespace Credence.Tests;

public class ReplanningTests
{
    /// <summary>Each van has a stop at 10 on the other's side. Trading those two saves 2 × 20.</summary>
    private static readonly Problem Crossed = Line.With(
        Line.Van with { Count = 5, Capacity = 3 },
        [.. new[] { 10, 11, 12, -10, -11, -12 }.Select(x => Line.At(x) with { Delivery = 1 })]);

    private static readonly Plan CrossedPlan = new(
    [
        new Route("van", ["s-10", "s11", "s12"]) { Unit = 4 },
        new Route("van", ["s10", "s-11", "s-12"]) { Unit = 2 },
    ]);

    [Fact]
    public void One_new_order_moves_only_the_stops_that_change_route()
    {
        var problem = ProblemFile.Read(Repository.PathOf("tests", "cases", "hard", "initial-new-order.json"));
        var earlier = PlanFile.Read(Repository.PathOf("tests", "cases", "hard", "initial-old-plan.json"), problem);

        var plan = Solver.Solve(problem, new SolveOptions { Initial = earlier, Iterations = 20_000, Threads = 1 });

        Assert.Equal(4, plan.Search.MovedStops);
        Assert.Equal(4, Vehicles(earlier).Except(Vehicles(plan.Plan)).Count());
    }

    [Theory]
    [InlineData(0, 2, 48)]
    [InlineData(19, 2, 48)]
    [InlineData(21, 0, 88)]
    public void Stops_move_only_if_that_saves_more_than_the_change_cost(double changeCost, int moved, double cost)
    {
        var plan = Solver.Solve(Crossed, From(CrossedPlan) with { ChangeCost = changeCost });

        Assert.Equal((moved, cost), (plan.Search.MovedStops, plan.Cost.Total));
        Assert.Contains(("s12", "van", 4), Vehicles(plan.Plan));
        Assert.Contains(("s-12", "van", 2), Vehicles(plan.Plan));
    }

    [Theory]
    [InlineData("ann", "cem")]
    [InlineData("cem", "bo")]
    public void Types_that_differ_only_in_name_are_like_vehicles(string east, string west)
    {
        var problem = Crossed.With(
            vehicles: new[] { "ann", "bo", "cem" }.Select(id => new VehicleType(id) { Capacity = 3 }));
        var earlier = new Plan([new(east, ["s11", "s12"]), new(west, ["s-11", "s-12"])]);

        Assert.Equal(0, Solver.Solve(problem, From(earlier)).Search.MovedStops);
    }

    [Fact]
    public void A_vehicle_that_is_gone_is_not_kept()
    {
        var problem = Crossed.With(vehicles: [Crossed.Vehicles[0] with { Count = 2 }]);

        var plan = Solver.Solve(problem, From(CrossedPlan) with { ChangeCost = 100 });

        Assert.True(plan.IsComplete);
        Assert.Equal(3, plan.Search.MovedStops);
    }

    [Fact]
    public void Replanning_keeps_every_rule_and_a_high_change_cost_keeps_every_stop() =>
        Assert.All(Enumerable.Range(0, 60), seed =>
        {
            var problem = RandomProblems.Create(seed, mostStops: 16);
            var earlier = problem.Solve(iterations: 0);
            var free = Solver.Solve(problem, From(earlier.Plan, steps: 300));
            var held = Solver.Solve(problem, From(earlier.Plan, steps: 300) with { ChangeCost = 1e6 });

            Assert.True(free.Rank.CompareTo(earlier.Rank) <= 0);
            Assert.True(
                held.Search.MovedStops == 0 || (held.Rank with { Cost = 0 }) != (earlier.Rank with { Cost = 0 }));
        });

    [Fact]
    public void A_change_cost_needs_an_earlier_plan() => Assert.Equal(
        "changeCost", Assert.Throws<InputException>(() => Solver.Solve(Crossed, new() { ChangeCost = 1 })).Place);

    [Fact]
    public void The_matching_has_the_greatest_weight_of_all() => Assert.All(Enumerable.Range(0, 200), seed =>
    {
        var random = new Random(seed);
        (int Column, int Weight)[][] edges = [.. Enumerable.Range(0, 6).Select(_ => Enumerable.Range(0, 5)
            .Where(_ => random.Next(2) == 0).Select(column => (column, random.Next(1, 9))).ToArray())];

        var matched = MaximumMatching.Of(edges, columns: 5);

        Assert.Distinct(matched.OfType<int>());
        Assert.Equal(
            Best(0, taken: 0),
            edges.Zip(matched, (own, column) => own.FirstOrDefault(edge => edge.Column == column).Weight).Sum());

        int Best(int row, int taken) => row == edges.Length ? 0 : edges[row]
            .Where(edge => (taken & (1 << edge.Column)) == 0)
            .Select(edge => edge.Weight + Best(row + 1, taken | (1 << edge.Column)))
            .Append(Best(row + 1, taken)).Max();
    });

    private static SolveOptions From(Plan plan, int steps = 3_000) => new()
    {
        Initial = plan,
        Iterations = steps,
        Threads = 1,
        Method = new DefaultMethod { VerifiesMoves = true },
    };

    private static IEnumerable<(string Stop, string Vehicle, int Unit)> Vehicles(Plan plan) =>
        plan.Routes.SelectMany(route => route.Stops, (route, stop) => (stop, route.Vehicle, route.Unit));
}
