using Credence.Formats;

namespace Credence.Planning.Tests;

public sealed class TimeBudgetTests
{
    [Fact]
    public void The_search_gets_nearly_all_that_is_left() =>
        Assert.InRange(Seconds(spent: 3, stops: 10, files: 1), 6.9, 6.99);

    [Fact]
    public void It_gets_nothing_when_reading_took_too_long() =>
        Assert.Equal(0, Seconds(spent: 11, stops: 10, files: 1));

    [Fact]
    public void The_reserve_grows_with_the_stops_and_the_files()
    {
        Assert.True(Seconds(0, stops: 5000, files: 1) < Seconds(0, stops: 10, files: 1));
        Assert.True(Seconds(0, stops: 5000, files: 2) < Seconds(0, stops: 5000, files: 1));
    }

    [Theory]
    [InlineData(5, 5.4, false)]
    [InlineData(5, 5.6, true)]
    [InlineData(100, 104, false)]
    [InlineData(100, 106, true)]
    public void Only_an_overrun_that_a_user_would_notice_gets_a_remark(double limit, double total, bool hasRemark)
    {
        TimeBudget budget = new(TimeSpan.FromSeconds(limit), spent: TimeSpan.Zero);

        Assert.Equal(hasRemark, budget.DescribeOverrun(TimeSpan.FromSeconds(total)) is not null);
    }

    private static double Seconds(int spent, int stops, int files)
    {
        Problem problem = new(
            [new Depot("yard", Place.Xy(0, 0))],
            [new VehicleType("van")],
            Enumerable.Range(0, stops).Select(index => new Stop($"{index}", Place.Xy(index, 0))));
        OutputOptions outputs = new() { Targets = [.. Enumerable.Repeat(new OutputTarget("plan.json"), files)] };
        return new TimeBudget(TimeSpan.FromSeconds(10), TimeSpan.FromSeconds(spent)).ForSearch(problem, outputs)
            .TotalSeconds;
    }
}
