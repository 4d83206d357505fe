using Credence.Formats;
using static Credence.Methods.Tests.Fmop.FmopProblems;

namespace Credence.Methods.Tests.Fmop;

public class FmopMethodTests
{
    [Fact]
    public void It_fills_four_trucks_with_tiles_and_keeps_the_best_operators_plan()
    {
        CheckedPlan plan = Solve(ProblemFile.Read(Repository.PathOf("examples", "tiles-by-the-truckload.json")));

        string[] operators = ["maxMin", "twoPhase", "weightedAdditive", "weightedMaxMin"];
        IReadOnlyDictionary<string, double> figures = plan.Search.Figures;
        Assert.True(plan.IsComplete);
        Assert.Equal(4, plan.Routes.Count);
        Assert.Equal(operators.Min(name => figures[$"{name}Improved"]), plan.Distance, 1e-6);
        Assert.Empty(plan.Search.Notes);
    }

    [Fact]
    public void It_plans_with_matrices_estimates_and_fleets_in_several_types()
    {
        foreach (int stops in Enumerable.Range(1, 7))
        {
            Problem roads = Roads(stops, stops);
            VehicleType truck = roads.Vehicles[0] with { FixedCost = 30, Capacity = new Estimate(90, 100, 120) };
            Problem problem = roads.With(
                vehicles: [truck with { Id = "none", Count = 0 }, truck with { Id = "own", Count = 1 }, truck],
                stops: roads.Stops.Select(stop => stop with { Delivery = new Estimate(10, 25, 40) }));

            // At credibility 0.8 a stop wants 34 and a truck holds 94, which is two stops.
            CheckedPlan plan = Solve(problem);
            Assert.True(plan.IsComplete);
            Assert.Equal((stops + 1) / 2, plan.Routes.Count);
        }
    }

    [Fact]
    public void Without_a_capacity_it_drives_the_shortest_single_route()
    {
        Problem problem = Plane(1, 8).With(vehicles: [new VehicleType("truck")]);

        Solving.AssertAsGood(Solving.Exactly(problem), Solve(problem));
    }

    [Fact]
    public void Stops_at_the_depot_that_want_nothing_cost_nothing()
    {
        Problem problem = Loads(1, 2, 0, 0, 0, 0);
        problem = problem.With(stops: problem.Stops.Select(stop => stop with { Place = Place.Xy(0, 0) }));

        CheckedPlan plan = Solve(problem);
        Assert.Equal((true, 0), (plan.IsComplete, plan.Distance));
    }

    // First fit makes 50 + 40, 30 + 30 + 30 and 20; but 50 + 30 + 20 and 40 + 30 + 30 fill two trucks.
    [Fact]
    public void A_fleet_too_tight_for_first_fit_still_serves_all() =>
        Assert.True(Solve(Loads(1, vehicles: 2, 50, 40, 30, 30, 30, 20)).IsComplete);

    [Fact]
    public void A_fleet_too_small_leaves_out_the_largest()
    {
        CheckedPlan plan = Solve(Loads(1, vehicles: 1, 30, 90, 30, 101, 30));

        Assert.Equal(["s1", "s3"], plan.Unassigned.Select(entry => entry.Stop.Id).Order());
    }

    [Fact]
    public void A_seed_repeats_its_plan_and_narrowed_models_are_noted()
    {
        FmopMethod method = new() { Candidates = 2, Nodes = 5, Operator = FuzzyOperator.MaxMin };
        (CheckedPlan one, CheckedPlan other) = (Solve(Plane(1, 16), method), Solve(Plane(1, 16), method));

        Assert.Equal(one.Plan.Routes.Select(route => route.Stops), other.Plan.Routes.Select(route => route.Stops));
        Assert.Equal(one.Search.Figures, other.Search.Figures);
        Assert.Contains(one.Search.Notes, note => note.Contains("candidate seeds only"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Cut_off_at_once_it_still_plans_and_says_so(bool cancelled)
    {
        SolveOptions options = new() { Method = new FmopMethod(), Time = cancelled ? null : TimeSpan.Zero };

        CheckedPlan plan = Solver.Solve(Plane(1, 200), options, cancellation: new CancellationToken(cancelled));
        Assert.True(plan.IsComplete);
        Assert.Contains(plan.Search.Notes, note => note.Contains("Time ended before a clustering was proved best"));
    }

    [Fact]
    public void It_refuses_other_rules_by_name()
    {
        Problem problem = Plane(1, 3);
        problem = problem.With(stops: problem.Stops.Select(stop => stop with { Pickup = 1 }));

        Assert.Contains("fmop cannot plan with pickups", Assert.Throws<InputException>(() => Solve(problem)).Message);
    }

    [Theory]
    [InlineData("nodes=0", 3)]
    [InlineData("clusters=0", 3)]
    [InlineData("clusters=4", 3)]
    [InlineData("candidates=0", 3)]
    [InlineData("candidates=400", 400)]
    [InlineData("operator=sum", 3)]
    public void An_option_out_of_range_is_refused_by_name(string setting, int stops) => Assert.StartsWith(
        setting.Split('=')[0],
        Assert.Throws<InputException>(() => Solve(Plane(1, stops), MethodCatalog.Create("fmop", setting))).Message);

    private static CheckedPlan Solve(Problem problem, SolveMethod method = null) =>
        Solver.Solve(problem, new SolveOptions { Method = method ?? new FmopMethod(), Iterations = 8 });
}
