using static Credence.Tests.Learning.Records;

namespace Credence.Tests.Backtesting;

public class BacktesterTests
{
    private static readonly BacktestOptions Brief = new() { ServiceLevels = [0.9], Iterations = 150, Threads = 1 };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_later_record_reaches_an_earlier_plan(bool byWeek)
    {
        var (cut, options) = (FirstDay.AddDays(35), Brief with { From = FirstDay.AddDays(28), ByWeek = byWeek });
        var records = Of(8, 44, (record, at) => record with
        {
            Delivery = 60 * Math.Exp(0.4 * at.Own),
            Service = 5 + Math.Abs(at.Own),
            PlannedDrive = 10,
            Drive = 10 * Math.Exp(0.2 * (at.Own + at.Common)),
        });
        List<HistoryRecord> changed =
        [
            .. records.Select(record =>
                record.Date < cut ? record : record with { Delivery = 150, Service = 50, Drive = 99 }),
            new(cut.AddDays(1), "a newcomer") { Delivery = 1 },
        ];

        // Each problem has even been given what all of its records teach, as a converted file has.
        var (one, other) = (Run(records), Run(changed));

        // The plan for the day of the cut is made before that day's records too.
        var known = one.Dates.Count(date => date <= cut);
        Assert.All(
            [(one.Levels[0], other.Levels[0]), (one.Averages, other.Averages)],
            pair =>
            {
                var (before, after) = (Describe(pair.Item1), Describe(pair.Item2));
                Assert.Equal(before[..known], after[..known]);
                Assert.All(before.Zip(after).Skip(known), plans => Assert.NotEqual(plans.First, plans.Second));
            });
        Assert.InRange(known, 2, one.Dates.Count - 1);

        Backtest Run(List<HistoryRecord> all) =>
            Backtester.Run(Customers(8, capacity: 400).Learn(all).Problem, new History(all), options);

        static string[] Describe(BacktestOutcome outcome) => [.. outcome.Plans.Select(plan => string.Join(
            ' ',
            plan.Problem.Stops.Select(stop => $"{stop.Delivery} {stop.Service}")
                .Concat(plan.Plan.Routes.Select(route => string.Join(',', route.Stops)))
                .Append($"{plan.Problem.Travel.Spread} {plan.Problem.Correlation}")))];
    }

    [Fact]
    public void A_plan_is_driven_on_what_really_happened()
    {
        // Two stops at 10 and 20 always took 40, so one van of 100 takes both. On the last day they take 70 each: it
        // runs out at the second stop and fetches the rest. The drives then take three times as long, too.
        var problem = Line.With(
            Line.Van with { Count = 2, Capacity = 100 },
            Line.At(10, "c0") with { Window = new(0, 15) },
            Line.At(20, "c1"));
        var history = new History(Of(2, 60, (record, at) =>
            record with { Delivery = at.Day < 59 ? 40 : 70, PlannedDrive = 5, Drive = at.Day < 59 ? 5 : 15 }));

        var level = Backtester.Run(problem, history, Brief with { From = FirstDay.AddDays(58) }).Levels[0];

        Assert.Equal((2, 80, 40, 120), (level.Routes, level.Distance, level.ExtraDistance, level.Cost));
        Assert.Equal((1, 2, 1, 2), (level.Loads.Held, level.Loads.Total, level.Windows.Held, level.Windows.Total));
    }

    [Fact]
    public void A_promise_holds_on_skewed_loads_with_busy_days_where_averages_fail()
    {
        var backtest = Backtester.Run(
            Customers(40, capacity: 700), new History(Skewed(40, 110, common: 0.15)), Brief with { Threads = 2 });

        var level = backtest.Levels[0];
        Assert.Equal(55, backtest.Dates.Count);
        Assert.InRange(level.Achieved.Share, 0.87, 0.97);
        Assert.InRange(level.Achieved.Forecast, level.Achieved.Low, level.Achieved.High);
        Assert.InRange(backtest.Averages.Achieved.Share, 0.4, 0.75);
        Assert.True(level.PaddedAsSafe.Achieved.Share >= level.Achieved.Share);
    }

    [Fact]
    public void Stops_are_chosen_by_what_was_known_then()
    {
        var records = Skewed(6, 12).Where(record => record.Id != "c0" || record.Date >= FirstDay.AddDays(9));
        var options = Brief with { From = FirstDay.AddDays(11), MinRecords = 3, MaxMean = 70 };

        var plan = Assert.Single(Backtester.Run(Customers(6), new History(records), options).Averages.Plans);

        // Only c0 and c3 take about 45, and c0 has two records.
        Assert.Equal(["c3"], plan.Problem.Stops.Select(stop => stop.Id));
    }

    [Fact]
    public void Days_that_fail_as_a_whole_widen_the_interval()
    {
        ObservedRate even = new([.. Enumerable.Repeat((9, 10, 9.0), 10)]);
        ObservedRate bunched = new([.. Enumerable.Repeat((10, 10, 9.0), 9), (0, 10, 9.0)]);

        // Wilson's interval for 90 of 100.
        Assert.Equal((0.826, 0.945), (Math.Round(even.Low, 3), Math.Round(even.High, 3)));
        Assert.InRange(bunched.Low, 0.5, 0.65);
    }

    [Fact]
    public void A_history_of_one_day_is_refused() => Assert.Contains(
        "no day has both",
        Assert.Throws<InputException>(() => Backtester.Run(Customers(3), new History(Skewed(3, 1)))).Message);
}
