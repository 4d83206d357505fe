using static Credence.Tests.Risk.RiskFixtures;

namespace Credence.Tests.Risk;

public class SweeperTests
{
    private static readonly SweepOptions Quick = new()
    {
        Solve = new SolveOptions { Iterations = 50, Threads = 1 },
        Simulation = new SimulationOptions { Runs = 2_000 },
    };

    // They fit one van up to 0.5, on a route of 10 + 50 + 50 + 10, and then fail half of the time. Apart: 20 + 120.
    private static readonly Stop[] NearAndFar =
        [At(10) with { Pickup = new Estimate(40, 50, 60) }, At(60) with { Pickup = new Estimate(40, 50, 60) }];

    [Fact]
    public void More_levels_than_the_time_allows_are_refused()
    {
        Problem problem = new([Home], [Van], NearAndFar);
        SweepOptions many = Quick with { Levels = [.. Enumerable.Range(1, 101).Select(step => step / 101.0)] };

        Assert.Equal("levels", Assert.Throws<InputException>(() => Sweep(seconds: 10)).Place);
        Assert.Equal(101, Sweep(seconds: 11).Levels.Count);

        Sweep Sweep(int seconds) =>
            Sweeper.Sweep(problem, many with { Solve = Quick.Solve with { Time = TimeSpan.FromSeconds(seconds) } });
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(100, 0.5)]
    public void It_recommends_the_least_expected_cost_and_the_safest_of_equals(double fixedCost, double recommended)
    {
        // The windows put the far stop last, so one van costs 120 + ½·120 as driven, and two cost 140.
        Stop[] stops = [NearAndFar[0] with { Window = new(null, 10) }, NearAndFar[1]];

        Sweep sweep = Sweeper.Sweep(new Problem([Home], [Van with { FixedCost = fixedCost }], stops), Quick);

        Assert.Equal(Quick.Levels, sweep.Levels.Select(level => level.Credibility));
        Assert.Equal([1, 1, 1, 1, 1, 2, 2, 2, 2, 2], sweep.Levels.Select(level => level.Vehicles));
        AssertMean(fixedCost + 180, sweep.Levels[0].Simulation.ExpectedCost);
        Assert.Equal(sweep.Levels[0].Simulation.ExpectedCost, sweep.Levels[4].Simulation.ExpectedCost);
        Assert.Equal((2 * fixedCost) + 140, sweep.Levels[^1].Simulation.ExpectedCost.Value);
        Assert.Equal(recommended, sweep.Recommended.Credibility);
        Assert.Same(sweep.Cheapest, sweep.Recommended);
        Assert.False(sweep.WasCancelled);
    }

    [Fact]
    public void A_level_that_leaves_a_stop_out_is_not_recommended_for_being_cheap()
    {
        Sweep sweep = Sweeper.Sweep(new Problem([Home], [Van with { Count = 1 }], NearAndFar), Quick);

        Assert.Equal((false, 20), (sweep.Levels[^1].Plan.IsComplete, sweep.Levels[^1].Simulation.ExpectedCost.Value));
        Assert.Equal(0.5, sweep.Recommended.Credibility);
    }

    [Theory]
    [InlineData(true, 0.95, 1)]
    [InlineData(false, 0.95, 1)]
    [InlineData(true, 0.4, 0.5)]
    public void A_level_that_is_often_late_for_free_is_not_recommended(
        bool isWindow, double punctuality, double recommended)
    {
        // One van serves both for 120 if the first service is 20 or less, which it is half of the time. Two cost 140.
        Stop[] stops =
        [
            At(10) with { Service = new Estimate(10, 20, 30), Window = isWindow ? new(null, 80) : default },
            At(60) with { Window = isWindow ? new(null, 80) : default },
        ];
        Problem problem = new([Home], [Van with { MaxDuration = isWindow ? null : 140 }], stops);

        Sweep sweep = Sweeper.Sweep(problem, Quick with { Punctuality = punctuality });

        // With windows, the near one is always met.
        AssertChance(isWindow ? 0.75 : 0.5, sweep.Cheapest.Punctuality, 2_000);
        Assert.Equal((0.5, recommended), (sweep.Cheapest.Credibility, sweep.Recommended.Credibility));
    }

    [Fact]
    public void Where_no_full_level_is_punctual_enough_the_most_punctual_is_recommended()
    {
        // The drive is [50, 100, 150] and fits the window up to 0.7. Lower levels leave later, and are late more often.
        Travel uneven = new() { Spread = new Estimate(0.5, 1, 1.5) };
        Problem problem = new([Home], [Van], [At(100) with { Window = new(120, 120) }], uneven);

        Sweep sweep = Sweeper.Sweep(problem, Quick);

        Assert.Equal(0.7, sweep.Recommended.Credibility);
        AssertChance(0.82, sweep.Recommended.Punctuality, 2_000);
    }

    [Fact]
    public void Each_level_has_the_best_plan_of_the_sweep_that_is_valid_there()
    {
        // With so short a search, levels solved on their own would be out of order.
        SweepOptions options = new()
        {
            Levels = [0.2, 0.5, 0.75, 1],
            Solve = new SolveOptions { Iterations = 3, Threads = 1 },
            Simulation = new SimulationOptions { Runs = 10 },
        };
        foreach (Problem problem in Enumerable.Range(0, 60).Select(seed => RandomProblems.Create(seed, 14)))
        {
            SweepLevel[] levels = [.. Sweeper.Sweep(problem, options).Levels];

            Assert.All(levels, level => Assert.True(level.Plan.IsValid));
            Assert.All(
                from level in levels
                from rival in levels
                where rival.Plan.Routes.All(route => route.Credibility >= level.Credibility)
                select (level, rival),
                pair => AssertNoWorse(
                    pair.level.Plan,
                    pair.rival.Credibility > pair.level.Credibility
                        ? pair.rival.Plan
                        : Checker.Check(problem, pair.rival.Plan.Plan with { Credibility = pair.level.Credibility })));
        }

        static void AssertNoWorse(CheckedPlan plan, CheckedPlan rival) =>
            Assert.True(plan.Rank.CompareTo(rival.Rank with { Cost = rival.Cost.Total + 1e-9 }) <= 0);
    }

    [Fact]
    public void Plans_pass_up_and_down_whatever_the_method_finds()
    {
        // Zigzagging costs 30 + 20 + 10 + 20; going straight costs 60. Only the middle level finds that.
        Problem problem = new([Home], [Van], [At(10), At(20), At(30)]);
        SolveOptions solve = new() { Method = new Scripted(level => level == 0.5 ? "x10,x20,x30" : "x30,x10,x20") };

        Sweep sweep = Sweeper.Sweep(problem, Quick with { Levels = [0.2, 0.5, 0.9], Solve = solve });

        Assert.Equal([60, 60, 60], sweep.Levels.Select(level => level.Simulation.ExpectedCost.Value));
        Assert.All(sweep.Levels, level => Assert.Equal("scripted", level.Plan.Search.Method));
    }

    [Fact]
    public void A_plan_to_start_from_counts_at_every_level_where_it_is_valid()
    {
        Plan together = new([new Route("van", ["x10", "x60"])]);
        SolveOptions solve = new() { Method = new Scripted(_ => "x10"), Initial = together };

        Sweep sweep = Sweeper.Sweep(new([Home], [Van], NearAndFar), Quick with { Levels = [0.5, 0.6], Solve = solve });

        Assert.Equal([true, false], sweep.Levels.Select(level => level.Plan.IsComplete));
    }

    [Fact]
    public void Iterations_make_it_repeat_exactly()
    {
        Problem problem = RandomProblems.Create(3, 30);
        SweepOptions options = Quick with { Levels = [0.3, 0.6, 0.9], Solve = Quick.Solve with { Threads = 2 } };

        Assert.Equal(AllFigures(), AllFigures());

        double[] AllFigures() =>
            [.. Sweeper.Sweep(problem, options).Levels.SelectMany(level => Figures(level.Simulation))];
    }

    [Theory]
    [InlineData(0.8, false, new[] { 0.8, 0.9, 1 })]
    [InlineData(0.8, true, new[] { 0.9, 1 })]
    [InlineData(1, true, new double[0])]
    public void Cancelling_returns_the_levels_that_are_done(double level, bool duringSearch, double[] done)
    {
        using CancellationTokenSource source = new();
        Listener listener = new(report =>
        {
            if (report.Credibility == level && report.Search is not null == duringSearch)
            {
                source.Cancel();
            }
        });

        Sweep sweep = Sweeper.Sweep(new Problem([Home], [Van], NearAndFar), Quick, listener, source.Token);

        Assert.True(sweep.WasCancelled);
        Assert.Equal(done, sweep.Levels.Select(each => each.Credibility));
        Assert.Equal(done.Length == 0, sweep.Recommended is null);
    }

    [Fact]
    public void Progress_rises_to_1()
    {
        List<double> fractions = [];
        Listener listener = new(report => fractions.Add(report.Fraction));

        Sweeper.Sweep(new Problem([Home], [Van], NearAndFar), Quick, listener);

        Assert.Equal(fractions.Order(), fractions);
        Assert.Equal(1, fractions[^1]);
    }

    private sealed class Listener(Action<SweepProgress> hear) : IProgress<SweepProgress>
    {
        public void Report(SweepProgress value) => hear(value);
    }

    private sealed class Scripted(Func<double, string> stopsAt) : SolveMethod
    {
        public override string Name => "scripted";

        internal override (Plan, SearchReport) Solve(
            Problem problem, SolveOptions options, IProgress<SolveProgress> progress, CancellationToken cancellation) =>
            (new Plan([new Route("van", stopsAt(problem.Credibility).Split(','))]), new SearchReport(Name));
    }
}
