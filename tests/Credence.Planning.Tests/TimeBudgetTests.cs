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

    private static double Seconds(int spent, int stops, int files)
    {
        Problem problem = new(
            [new Depot("yard", Place.Xy(0, 0))],
            [new VehicleType("van")],
            Enumerable.Range(0, stops).Select(index => new Stop($"{index}", Place.Xy(index, 0))));
        OutputOptions outputs = new() { Targets = [.. Enumerable.Repeat(new OutputTarget("plan.json"), files)] };
        return TimeBudget.ForSearch(TimeSpan.FromSeconds(10), TimeSpan.FromSeconds(spent), problem, outputs)
            .TotalSeconds;
    }
}
