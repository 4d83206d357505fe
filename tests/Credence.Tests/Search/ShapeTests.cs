using Credence.Fixtures.Shapes;
using Credence.Formats;
using Credence.Solving;

namespace Credence.Tests.Search;

/// <summary>Problems that are too large for enumeration, and whose stops are not evenly spread.</summary>
public class ShapeTests
{
    public static TheoryData<string> Kinds => [.. Shape.Kinds.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_shape_comes_within_one_percent_of_its_reference(string kind)
    {
        // In a matrix only the planted plan comes near, and finding it takes more steps than a test has.
        var shape = Shape.Kinds[kind](kind is "sparse" or "one-way" ? 60 : 120, 2);
        var reference = shape.CheckedReference(easier => easier.Solve(iterations: 10_000));

        var plan = shape.Problem.Solve(iterations: 60_000);

        Assert.True(plan.IsComplete);
        Assert.InRange(plan.Cost.Total, 0, 1.01 * reference.Cost.Total);
    }

    [Theory]
    [InlineData("optional-fixed-cost", 10_000, 821.4)]
    [InlineData("optional-far-village", 10_000, 629.0)]
    [InlineData("many-at-one-place", 20_000, 957.9)]
    [InlineData("many-at-one-place-access", 20_000, 646.0)]
    [InlineData("sparse-30", 50_000, 551.1)]
    [InlineData("three-types-150", 100_000, 6165.6)]
    [InlineData("one-truck", 10_000, 716.5)]
    [InlineData("skills-tight", 100_000, double.PositiveInfinity)]
    public void Each_hard_case_is_reached_on_three_seeds(string name, int steps, double cost) =>
        Assert.All([1, 2, 3], seed =>
        {
            var problem = ProblemFile.Read(Repository.PathOf("tests", "cases", "hard", name + ".json"));
            var plan = Solver.Solve(problem, new SolveOptions { Iterations = steps, Seed = seed, Threads = 1 });

            Assert.True(plan.IsComplete);
            Assert.InRange(plan.Cost.Total, 0, 1.01 * cost);
        });

    [Theory]
    [InlineData("villages")]
    [InlineData("place-windows")]
    [InlineData("fleet-mix")]
    [InlineData("sparse")]
    public void The_checker_agrees_with_each_move_on_a_shape(string kind)
    {
        var options =
            new SolveOptions { Iterations = 600, Threads = 2, Method = new DefaultMethod { VerifiesMoves = true } };

        Assert.Empty(Solver.Solve(Shape.Kinds[kind](60, 1).Problem, options).Violations);
    }

    [Fact]
    public void A_served_village_that_does_not_pay_is_dropped()
    {
        // The drive costs 2 × 339, and the 40 penalties come to 400. No dozen stops save more than their 120.
        var problem = Line.With([.. Enumerable.Range(300, 40).Select(x => Line.At(x) with { SkipPenalty = 10 })]);
        var options = new SolveOptions { Iterations = 5_000, Threads = 1, Initial = problem.InOrder().Plan };

        Assert.Equal(400, Solver.Solve(problem, options).Cost.Total);
    }

    [Fact]
    public void One_large_route_becomes_several_small_ones_that_cost_less()
    {
        var truck = new VehicleType("truck") { Capacity = 40, FixedCost = 1_000 };
        var van = new VehicleType("van") { Capacity = 10, FixedCost = 150, Count = 4 };
        var problem = new Problem(
            [Line.Home], [truck, van], Enumerable.Range(1, 40).Select(x => Line.At(x) with { Delivery = 1 }));
        var options = new SolveOptions { Iterations = 5_000, Threads = 1, Initial = problem.InOrder().Plan };

        // The truck costs 1,000 + 80. The vans turn at 10, 20, 30 and 40.
        Assert.Equal((4 * 150) + 200, Solver.Solve(problem, options).Cost.Total);
    }

    [Fact]
    public void Orders_at_one_place_are_split_where_that_saves_a_route()
    {
        // Three places of 20 parcels fit two vans of 30 only if the middle one is shared: 2 × 101 + 2 × 102.
        var stops = from x in new[] { 100, 101, 102 }
                    from parcel in Enumerable.Range(0, 20)
                    select Line.At(x, $"{x}-{parcel}") with { Delivery = 1 };

        Assert.Equal(406, Line.With(Line.Van with { Capacity = 30, Count = 3 }, [.. stops]).Solve().Cost.Total);
    }

    [Fact]
    public void A_stop_that_no_road_reaches_does_not_spoil_a_sparse_plan()
    {
        var shape = MatrixShapes.Sparse(40, 1);
        var (travel, roads) = (shape.Problem.Travel, shape.Problem.Travel.Distance);
        var problem = shape.Problem.With(
            stops: [.. shape.Problem.Stops, new Stop("island")],
            travel: travel with
            {
                Locations = [.. travel.Locations, "island"],
                Distance = new TravelMatrix(42, (from, to) => Math.Max(from, to) == 41 ? null : roads[from, to]),
            });

        var plan = problem.Solve(iterations: 40_000);

        Assert.Equal(UnassignedReason.NoRoad, Assert.Single(plan.Unassigned).Reason);
        Assert.InRange(plan.Cost.Total, 0, 1.01 * shape.CheckedReference(null).Cost.Total);
    }

    [Fact]
    public void Sparse_roads_can_be_planned_to_a_service_level()
    {
        var plain = MatrixShapes.Sparse(40, 1).Problem;
        var problem = plain.With(
            vehicles: [plain.Vehicles[0] with { Capacity = 23 }],
            stops: plain.Stops.Select(stop => stop with { Delivery = new Estimate(0.5, 1, 1.5) }));

        Assert.True(Solver.Solve(problem, new() { Iterations = 40_000, Threads = 1, ServiceLevel = 0.95 }).IsComplete);
    }

    [Fact]
    public void The_first_plan_is_complete_although_the_time_is_up()
    {
        var plan = Solver.Solve(Scatter.Of(20_000, windows: true), new SolveOptions { Time = TimeSpan.Zero });

        Assert.True(plan.IsComplete);
    }
}
