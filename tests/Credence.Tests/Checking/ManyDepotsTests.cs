namespace Credence.Tests.Checking;

/// <summary>A thousand depots make a million pairs, which neither the search nor the reasons may try.</summary>
public class ManyDepotsTests
{
    private static readonly VehicleType Van = Line.Van with { Start = DepotChoice.Any, End = DepotChoice.Any };

    /// <summary>At 0 to 999, opening at minute 500.</summary>
    private static readonly Depot[] Depots =
        [.. Enumerable.Range(0, 1_000).Select(x => new Depot($"d{x}", Place.Xy(x, 0)) { Window = new(500, 900) })];

    [Fact]
    public void Stops_that_no_depot_reaches_in_time_each_get_their_reason()
    {
        var early = Enumerable.Range(0, 50).Select(x => new Stop($"s{x}", Place.Xy(x, 7)) { Window = new(0, 100) });

        var plan = new Problem(Depots, [Van], [.. early, Line.At(20.5)], periods: ["mon", "tue"]).Solve(200);

        Assert.Equal((50, 1), (plan.RequiredLeftOut, plan.Cost.Total));
        Assert.All(plan.Unassigned, entry => Assert.Contains("before 08:27", entry.Message));
    }

    [Fact]
    public void A_far_depot_counts_if_it_alone_opens_in_time()
    {
        Depot[] depots = [.. Depots[..^1], new Depot("dawn", Place.Xy(90, 0))];
        var problem = new Problem(depots, [Van], [Line.At(10) with { Window = new(0, 100) }]);

        Assert.Equal("dawn", Assert.Single(problem.Solve(10).Routes).Start.Id);
        Assert.False(Checker.Check(problem, new Plan([])).Unassigned[0].IsImpossible);
    }

    [Fact]
    public void Once_cancelled_the_remaining_stops_say_that_they_have_no_reason_yet()
    {
        var stops = Enumerable.Range(0, 1_000).Select(x => new Stop($"s{x}", Place.Xy(x, 7)) { Window = new(0, 100) });

        var plan = Checker.Check(new Problem(Depots, [Van], stops), new Plan([]), mustStopExplaining: () => true);

        Assert.Equal(UnassignedReason.Window, plan.Unassigned[0].Reason);
        Assert.Contains("no time to find out why", plan.Unassigned[^1].Message);
        Assert.False(plan.Unassigned[^1].IsImpossible);
    }
}
