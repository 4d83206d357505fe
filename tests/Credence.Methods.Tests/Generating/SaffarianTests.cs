using Credence.Formats;

namespace Credence.Methods.Tests;

public class SaffarianTests
{
    [Fact]
    public void One_source_makes_two_periods_with_estimates_within_ten_of_its_numbers()
    {
        Problem problem = ProblemGenerator.Saffarian([Sources.Create(depots: 2, stops: 3)]);

        Assert.Equal(["day1", "day2"], problem.Periods);
        Assert.Equal(
            ["day1", "day1", "day1", "day2", "day2", "day2"],
            problem.Stops.Select(stop => Assert.Single(stop.Periods)));
        Assert.All(problem.Vehicles, van => Assert.True(van is { End.Ids.Count: 0, Count: 2 }));
        AssertFuzzified(200, problem.Vehicles[0].Capacity[""]);
        AssertFuzzified(30, problem.Stops[5].Delivery[""]);

        // Rows 0 and 1 are the depots, so row 4 is the stop 30 away from the first.
        AssertFuzzified(30, problem.Travel.Distance[0, 4]);
        AssertFuzzified(30, problem.Travel.Periods["day2"].Distance[0, 4]);
        Assert.NotEqual(problem.Travel.Distance[0, 4], problem.Travel.Periods["day2"].Distance[0, 4]);
    }

    [Fact]
    public void Unlike_sources_share_the_fleet_of_the_one_with_most_depots()
    {
        Problem problem =
            ProblemGenerator.Saffarian([Sources.Create(1, 2, capacity: 100), Sources.Create(2, 4, capacity: 300)]);

        // A tenth of a van of 100 becomes a tenth of a van of 300. The second depot has no roads on the first day.
        AssertFuzzified(30, problem.Stops[0].Delivery[""]);
        Assert.Null(problem.Travel.Distance[1, 2]);
        Assert.True(Solving.ByEngine(problem).IsComplete);
    }

    [SharedDataTheory]
    [InlineData("p01", 4)]
    [InlineData("p04", 11)]
    public void The_fleet_grows_only_where_it_would_not_suffice(string name, int vansAtEachDepot)
    {
        // The files have 4 and 8 vans a depot; p04's are 91% full before any fuzzifying.
        Problem problem =
            ProblemGenerator.Saffarian([ProblemFile.Read(SharedData.PathOf("data", "cordeau-mdvrp", $"{name}.txt"))]);

        Assert.All(problem.Vehicles, van => Assert.Equal(vansAtEachDepot, van.Count));
        Assert.True(Solving.ByEngine(problem).IsComplete);
    }

    private static void AssertFuzzified(double likely, Estimate? estimate)
    {
        Assert.Equal(likely, estimate.Value.Likely);
        Assert.InRange(estimate.Value.Low, likely - 10, likely - 0.001);
        Assert.InRange(estimate.Value.High, likely + 0.001, likely + 10);
    }
}
