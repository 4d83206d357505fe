using Credence.Crisp;
using Credence.Search.Annealing;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;
using Credence.Solving;

namespace Credence.Tests.Search;

public class EngineTests
{
    [Fact]
    public void The_checker_agrees_with_each_predicted_move_and_accepts_each_plan() =>
        Assert.All(Enumerable.Range(0, 120), seed =>
        {
            var options =
                new SolveOptions { Iterations = 100, Threads = 1, Method = new DefaultMethod { VerifiesMoves = true } };

            Assert.Empty(Solver.Solve(RandomProblems.Create(seed, mostStops: 30), options).Violations);
        });

    [Fact]
    public void The_verifier_objects_to_a_wrong_prediction()
    {
        var problem = Line.With(Line.At(10));

        var error = Assert.Throws<InvalidOperationException>(
            () => new CheckerVerifier(problem).Verify(WorkingRoutes.InOrder(problem), 19));

        Assert.Contains("it costs 20", error.Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Compiling_unused_rules_out_does_not_change_the_plan(bool windows)
    {
        var options = new SolveOptions { Iterations = 1_000, Threads = 1 };
        var problem = Scatter.Of(60, windows: windows);
        var everything = new FeatureSet(Planar: false, Timed: true, Pickups: true, OptionalRules: true);
        var general = new DefaultMethod { Features = everything };

        Assert.Equal(
            Solver.Solve(problem, options).Outline(),
            Solver.Solve(problem, options with { Method = general }).Outline());
    }

    [Fact]
    public void Steps_allocate_nothing_once_the_routes_have_their_room()
    {
        var crisp = new CrispProblem(Scatter.Of(80, windows: true));
        var worker = new SearchWorker(new(crisp, 1), new(null, 40_000, default), new(1, 1), null);
        var cooling = new CoolingSchedule(10, 1, 0.1, 0, 1);
        worker.Load(Subproblem.Whole(crisp, [], [.. Enumerable.Range(0, 80)]), placeUnassigned: true);
        worker.Anneal(cooling, until: 0.5);

        var before = GC.GetAllocatedBytesForCurrentThread();
        worker.Anneal(cooling, until: 1);

        // A route may still outgrow its arrays; a single object a step would come to 480,000 bytes.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000);
    }

    [Fact]
    public void Threads_that_split_a_problem_by_region_keep_within_the_fleet_and_lose_no_stop()
    {
        var problem = Scatter.Of(2_500, windows: true);
        var first = problem.Solve(iterations: 0);
        problem = problem.With(vehicles: [problem.Vehicles[0] with { Count = first.Routes.Count }]);

        var plan = Solver.Solve(problem, new SolveOptions { Iterations = 10_000, Threads = 3 });

        Assert.True(plan is { IsValid: true, IsComplete: true });
        Assert.True(plan.Cost.Total < first.Cost.Total);
    }

    [Fact]
    public void The_tree_finds_the_same_neighbours_as_looking_at_every_stop()
    {
        var crisp = new CrispProblem(Scatter.Of(500));
        var neighbours = Neighbours.Find(crisp, threads: 1);

        Assert.All(Enumerable.Range(0, 500), stop => Assert.Equal(
            Enumerable.Range(0, 500).OrderBy(other => crisp.Travel[0].Between(stop, other).Distance).Skip(1).Take(20),
            neighbours.Of(stop)[..20].ToArray()));
    }

    [Fact]
    public void Fewest_vehicles_are_reached_at_the_price_of_distance()
    {
        // Two 6s lie east and two 4s west. Pairing them east with west fills two vans; staying on one side needs three.
        Stop[] stops = [.. new[] { 10, 11, -10, -11 }.Select(x => Line.At(x) with { Delivery = x > 0 ? 6 : 4 })];
        var problem = Line.With(Line.Van with { Capacity = 10, Count = 4 }, stops);

        Assert.Equal((0, 0, 64), problem.Solve().Rank);
        Assert.Equal((0, 2, 84), (problem with { Objective = Objective.Vehicles }).Solve().Rank);
    }
}
