using System.Collections.Concurrent;

namespace Credence.Methods.Tests;

public class ExactMethodTests
{
    // Small vans make the relaxation weak, so that a proof needs many steps.
    private static readonly Problem Harder = new(
        [new("depot", Place.Xy(25, 25))],
        [new("van") { Count = VehicleType.Unlimited, Capacity = 150 }],
        ProblemGenerator.Nadizadeh(NadizadehSize.Small).Stops.Take(12));

    [Fact]
    public void Starts_from_the_engine_unless_told_otherwise()
    {
        CheckedPlan plan =
            Solver.Solve(Solving.Case("overnight"), new() { Method = new ExactMethod(), Iterations = 0 });

        Assert.Equal(110, plan.Cost.Total, 1e-9);
        Assert.Equal(("exact", false), (plan.Search.Method, plan.Search.IsOptimal));
    }

    [Fact]
    public void Gives_a_bound_and_claims_no_proof_when_its_steps_run_out()
    {
        CheckedPlan good = Solving.ByEngine(Harder);

        CheckedPlan plan = Solver.Solve(Harder, Solving.Unaided with { Iterations = 1, Initial = good.Plan });

        Assert.False(plan.Search.IsOptimal);
        Assert.Equal(1, plan.Search.Iterations);
        Assert.InRange(plan.Search.LowerBound.Value, 0.5 * good.Cost.Total, 0.9999 * plan.Cost.Total);
    }

    [Fact]
    public void With_no_time_returns_the_initial_plan()
    {
        CheckedPlan good = Solving.ByEngine(Harder);

        CheckedPlan plan = Solver.Solve(Harder, Solving.Unaided with { Time = TimeSpan.Zero, Initial = good.Plan });

        Solving.AssertAsGood(good, plan);
        Assert.False(plan.Search.IsOptimal);
    }

    [Fact]
    public void Is_not_misled_by_a_broken_initial_plan()
    {
        Problem problem = Solving.Case("load-cautious");
        Plan overloaded = new([new Route(problem.Vehicles[0].Id, problem.Stops.Select(stop => stop.Id))]);

        CheckedPlan plan = Solver.Solve(problem, Solving.Unaided with { Initial = overloaded });

        Assert.False(Checker.Check(problem, overloaded).IsValid);
        Assert.Equal((60, true), (plan.Cost.Total, plan.Search.IsOptimal));
    }

    [Fact]
    public void Reports_progress_and_stops_when_cancelled()
    {
        // The first report, which cancels, comes long before this proof could end.
        using CancellationTokenSource cancellation = new();
        Listener listener = new(cancellation);
        Problem problem = ProblemGenerator.Nadizadeh(NadizadehSize.Small);

        CheckedPlan plan = Solver.Solve(problem, Solving.Unaided, listener, cancellation.Token);

        Assert.Equal((true, false), (plan.Search.WasCancelled, plan.Search.IsOptimal));
        SolveProgress last = listener.Reports.Last();
        Assert.Equal((1, plan.Cost.Total, plan.RequiredLeftOut), (last.Fraction, last.Cost, last.RequiredLeftOut));
    }

    [Fact]
    public void Solves_a_problem_without_stops_and_one_without_vehicles()
    {
        Problem problem = Solving.Case("decimals");

        Assert.Empty(Solving.Exactly(problem.With(stops: [])).Routes);
        Assert.Equal(
            2, Solving.Exactly(problem.With(vehicles: [problem.Vehicles[0] with { Count = 0 }])).RequiredLeftOut);
    }

    [Theory]
    [InlineData(0.95, false, "service level")]
    [InlineData(null, true, "expected cost")]
    public void Refuses_what_it_cannot_model(double? serviceLevel, bool expectedCost, string named)
    {
        SolveOptions options =
            Solving.Unaided with { ServiceLevel = serviceLevel, MinimizeExpectedCost = expectedCost };

        InputException refusal = Assert.Throws<InputException>(() => Solver.Solve(Solving.Case("decimals"), options));

        Assert.Contains(named, refusal.Message);
    }

    [Theory]
    [InlineData(110)]
    [InlineData(20_000)]
    public void Refuses_a_large_problem_and_points_to_the_default_method(int stops)
    {
        InputException refusal =
            Assert.Throws<InputException>(() => Solver.Solve(ProblemGenerator.Lifelike(stops), Solving.Unaided));

        Assert.Contains("too large", refusal.Message);
        Assert.Contains("default method", refusal.Message);
    }

    private sealed class Listener(CancellationTokenSource cancellation) : IProgress<SolveProgress>
    {
        public ConcurrentQueue<SolveProgress> Reports { get; } = [];

        public void Report(SolveProgress value)
        {
            Reports.Enqueue(value);
            cancellation.Cancel();
        }
    }
}
