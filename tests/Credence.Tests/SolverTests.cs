namespace Credence.Tests;

public class SolverTests
{
    private static readonly Problem Town = Scatter.Of(400);
    private static readonly SolveOptions Brief = new() { Iterations = 1_500, Threads = 1 };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void A_seed_and_a_count_repeat_exactly_even_beside_other_solves(int threads)
    {
        var options = Brief with { Threads = threads, Seed = 7 };
        var alone = Solver.Solve(Town, options);

        var together = Enumerable.Range(0, 3).AsParallel().Select(_ => Solver.Solve(Town, options).Outline()).ToList();

        Assert.All(together, outline => Assert.Equal(alone.Outline(), outline));
        Assert.Equal(1_500 * threads, alone.Search.Iterations);
        Assert.NotEqual(alone.Outline(), Solver.Solve(Town, options with { Seed = 8 }).Outline());
    }

    [Fact]
    public void Cancelling_returns_the_best_plan_that_was_reported()
    {
        using var source = new CancellationTokenSource();
        List<SolveProgress> reports = [];
        var progress = new Listener(report =>
        {
            reports.Add(report);
            if (reports.Count == 3)
            {
                source.Cancel();
            }
        });

        var plan = Solver.Solve(Town, new SolveOptions { Time = TimeSpan.FromHours(1) }, progress, source.Token);

        Assert.True(plan is { IsComplete: true, Search.WasCancelled: true });
        Assert.Equal(reports[^1].Cost, plan.Cost.Total, 1e-6);
        Assert.Equal(reports.Select(report => report.Cost).OrderDescending(), reports.Select(report => report.Cost));
    }

    [Fact]
    public void Cancelling_before_the_start_still_gives_a_plan() =>
        Assert.True(Solver.Solve(Scatter.Of(50), cancellation: new CancellationToken(canceled: true)).IsComplete);

    [Fact]
    public void A_problem_with_no_stops_has_an_empty_plan() => Assert.Equal((0, 0, 0), Solver.Solve(Line.With()).Rank);

    [Fact]
    public void A_valid_initial_plan_is_never_made_worse()
    {
        var good = Solver.Solve(Town, Brief with { Iterations = 30_000 });

        var again = Solver.Solve(Town, Brief with { Iterations = 50, Initial = good.Plan });

        Assert.InRange(again.Cost.Total, 0, good.Cost.Total + 1e-9);
    }

    [Fact]
    public void An_initial_plan_for_another_problem_is_mended() =>
        Assert.All(Enumerable.Range(0, 100), seed =>
        {
            // The names overlap, but the vehicles, depots, periods and limits are all different.
            var stale = RandomProblems.Create(seed + 1, mostStops: 12).Solve(iterations: 0).Plan;
            var doubled = stale with { Routes = [.. stale.Routes, .. stale.Routes] };

            Assert.Empty(Solver.Solve(
                RandomProblems.Create(seed, 12), Brief with { Iterations = 20, Initial = doubled }).Violations);
        });

    [Fact]
    public void What_still_works_of_a_broken_initial_plan_is_kept()
    {
        var good = Solver.Solve(Town, Brief with { Iterations = 30_000 }).Plan;
        var (first, second) = (good.Routes[0], good.Routes[1]);
        var overloaded = first with { Stops = [.. first.Stops, .. second.Stops.Skip(1), "gone"] };

        var mended =
            Solver.Solve(Town, Brief with { Iterations = 0, Initial = new Plan([overloaded, .. good.Routes.Skip(2)]) });

        Assert.True(mended.IsComplete);
        Assert.All(good.Routes.Skip(2), kept =>
            Assert.Contains(mended.Plan.Routes, route => route.Stops.Intersect(kept.Stops).SequenceEqual(kept.Stops)));
    }

    private sealed class Listener(Action<SolveProgress> action) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => action(value);
    }
}
