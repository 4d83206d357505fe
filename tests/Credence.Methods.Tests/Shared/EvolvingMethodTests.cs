using Credence.Formats;
using Credence.Methods.Shared;

namespace Credence.Methods.Tests;

/// <summary>What both methods that evolve whole plans must do.</summary>
public abstract class EvolvingMethodTests
{
    /// <summary>The method with a small population.</summary>
    protected abstract PublishedMethod Quick { get; }

    protected abstract Problem PapersKind { get; }

    internal static MethodRun RunOn(Problem problem) =>
        new(problem, new SolveOptions { Iterations = 1 }, null, default);

    [Fact]
    public void It_serves_every_stop_of_its_papers_kind_of_problem()
    {
        CheckedPlan plan = Solve(PapersKind, generations: 3);

        Assert.True(plan.IsComplete);
        Assert.Equal((Quick.Name, 3), (plan.Search.Method, plan.Search.Iterations));
    }

    [Fact]
    public void A_seed_repeats_its_run()
    {
        CheckedPlan[] plans = [Solve(PapersKind, 3), Solve(PapersKind, 3), Solve(PapersKind, 3, seed: 2)];

        Assert.Equal(Order(plans[0]), Order(plans[1]));
        Assert.Equal(plans[0].Search.Figures, plans[1].Search.Figures);
        Assert.NotEqual(plans[0].Search.Figures, plans[2].Search.Figures);

        static IEnumerable<string> Order(CheckedPlan plan) =>
            plan.Routes.SelectMany(route => route.Visits).Select(visit => visit.Stop.Id);
    }

    [Fact]
    public void A_run_that_is_cancelled_at_once_still_has_a_plan()
    {
        CheckedPlan plan =
            Solver.Solve(PapersKind, new SolveOptions { Method = Quick }, cancellation: new CancellationToken(true));

        Assert.True(plan.IsComplete);
        Assert.True(plan.Search.WasCancelled);
        Assert.Equal(0, plan.Search.Iterations);
    }

    [Fact]
    public void It_refuses_optional_stops_by_name()
    {
        Problem problem = PapersKind.With(stops: PapersKind.Stops.Select(stop => stop with { SkipPenalty = 5 }));

        Assert.Contains("optional stops", Assert.Throws<InputException>(() => Solve(problem, 1)).Message);
    }

    [Fact]
    public void A_full_fleet_leaves_out_the_fewest_stops()
    {
        // Of 10, 20, 30, 40 and 50, two vans of 50 take four at most: 10 + 40 and 20 + 30.
        Assert.Equal(1, Solve(Sources.Create(depots: 1, stops: 5, capacity: 50), 10).RequiredLeftOut);
    }

    [Fact]
    public void Its_plans_keep_every_rule_that_it_takes()
    {
        (int served, int servedByEngine) = (0, 0);
        foreach (int seed in Enumerable.Range(0, 120))
        {
            Problem random = RandomProblems.Create(seed, mostStops: 10);
            Problem problem =
                Accepted(random.With(stops: random.Stops.Select(stop => stop with { SkipPenalty = null })));

            CheckedPlan plan = Solve(problem, generations: 3);

            Assert.Empty(plan.Violations);
            served += problem.Stops.Count - plan.RequiredLeftOut;
            servedByEngine += problem.Stops.Count - Solving.ByEngine(problem, 100).RequiredLeftOut;
        }

        // An empty plan would keep every rule too.
        Assert.InRange(served, 0.9 * servedByEngine, double.MaxValue);
    }

    protected static Problem Example(string name) => ProblemFile.Read(Repository.PathOf("examples", $"{name}.json"));

    /// <summary>The problem without the other rules that the method refuses.</summary>
    protected abstract Problem Accepted(Problem problem);

    protected CheckedPlan Solve(Problem problem, int generations, int seed = 1, PublishedMethod method = null) =>
        Solver.Solve(problem, new SolveOptions { Method = method ?? Quick, Iterations = generations, Seed = seed });
}
