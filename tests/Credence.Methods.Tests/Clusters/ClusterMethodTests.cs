using Credence.Formats;
using static Credence.Methods.Tests.Clusters.ClusterProblems;

namespace Credence.Methods.Tests.Clusters;

/// <summary>What both methods that cluster first must do.</summary>
public abstract class ClusterMethodTests(string name, string example, bool takesWindows)
{
    private readonly PublishedMethod method = (PublishedMethod)MethodCatalog.Create(name);

    protected abstract Problem PapersProblem { get; }

    [Fact]
    public void It_serves_every_stop_of_its_papers_problem_and_of_its_example()
    {
        foreach (Problem problem in new[] { PapersProblem, ProblemFile.Read(Repository.PathOf("examples", example)) })
        {
            CheckedPlan plan = Solve(problem, method, iterations: 20);
            Assert.Equal((true, 0, 20), (plan.IsValid, plan.RequiredLeftOut, plan.Search.Iterations));
        }
    }

    [Fact]
    public void A_seed_fixes_the_plan_and_the_figures()
    {
        Assert.Equal(Outcome(seed: 1), Outcome(seed: 1));
        Assert.NotEqual(Outcome(seed: 1), Outcome(seed: 2));

        string Outcome(int seed)
        {
            CheckedPlan plan = Solve(PapersProblem, method, iterations: 3, seed);
            return string.Join(' ', plan.Routes.SelectMany(Ids)) + string.Concat(plan.Search.Figures);
        }
    }

    [Fact]
    public void Cancelled_at_once_it_still_has_a_whole_plan()
    {
        CheckedPlan plan =
            Solver.Solve(PapersProblem, new SolveOptions { Method = method }, null, new CancellationToken(true));

        Assert.Equal((true, 0), (plan.Search.WasCancelled, plan.RequiredLeftOut));
        Assert.InRange(plan.Search.Iterations, 0, 1);
    }

    [Fact]
    public void It_names_the_rules_that_it_refuses()
    {
        Problem problem = new(
            [new Depot("yard", Place.Xy(0, 0))],
            [Vans(1, 10), Vans(1, 20) with { Id = "truck" }],
            [At(1) with { SkipPenalty = 5 }]);

        InputException error = Assert.Throws<InputException>(() => Solve(problem, method, iterations: 1));

        Assert.Contains($"{name} cannot plan with a mixed fleet, optional stops", error.Message);
    }

    [Fact]
    public void A_full_fleet_leaves_stops_out()
    {
        // Two vans of 10 take two loads of 4 each.
        Problem problem = OneDepot(Vans(2, 10), Enumerable.Range(1, 7).Select(x => At(x, delivery: 4)));

        Assert.Equal(3, Solve(problem, method, iterations: 3).RequiredLeftOut);
    }

    [Fact]
    public void Stops_that_all_stand_at_the_depot_cost_nothing()
    {
        IEnumerable<Stop> stops = Enumerable.Range(1, 6).Select(id => At(0, delivery: 4) with { Id = $"{id}" });

        CheckedPlan plan = Solve(OneDepot(Vans(3, 10), stops), method, iterations: 3);

        Assert.Equal((0, 0), (plan.RequiredLeftOut, plan.Cost.Total));
    }

    [Fact]
    public void Its_plans_are_valid_under_any_mix_of_its_rules_and_whole_with_vehicles_to_spare()
    {
        Problem[] problems = [.. Mixed(takesWindows)];

        Assert.True(problems.Length > 50);
        Assert.All(problems, problem =>
        {
            CheckedPlan plan = Solve(problem, method, iterations: 3);
            Assert.True(plan.IsValid);
            if (problem.Vehicles.All(type => type.Count == VehicleType.Unlimited))
            {
                Assert.Equal(RunOn(problem).Stops.Length, plan.Routes.Sum(route => route.Visits.Count));
            }
        });
    }
}
