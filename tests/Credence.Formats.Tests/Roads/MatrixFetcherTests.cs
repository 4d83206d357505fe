namespace Credence.Formats.Tests;

public sealed class MatrixFetcherTests
{
    [Theory]
    [InlineData(0, 100, 1)]
    [InlineData(99, 100, 1)]
    [InlineData(100, 100, 4)]
    [InlineData(204, 100, 9)]

    // 40 places are refused, and so are 20; then come 4 × 4 blocks of 10.
    [InlineData(39, 12, 2 + 16)]
    public async Task Every_cell_is_in_kilometres_and_minutes_whatever_the_blocks(int stops, int side, int requests)
    {
        using LoopbackServer server = new(new GridOsrm { TableSide = side }.Answer);
        using OsrmClient client = new(server.Address);
        Shares shares = [];

        Travel travel = (await client.WithRoadsAsync(GeoProblems.Street(stops), shares)).Travel;

        // Neighbours are 300 m and 30 s apart, and northward takes half a minute more.
        var cells = from a in Enumerable.Range(0, stops + 1) from b in Enumerable.Range(0, stops + 1) select (a, b);
        Assert.DoesNotContain(cells, cell =>
            travel.Distance[cell.a, cell.b] != Math.Round(0.3 * Math.Abs(cell.a - cell.b), 1)
            || travel.Duration[cell.a, cell.b] != (0.5 * Math.Abs(cell.a - cell.b)) + (cell.b > cell.a ? 0.5 : 0));
        Assert.Equal(requests, server.Requests.Count);
        Assert.Equal(shares.Order(), shares);
        Assert.Equal(1, shares[^1]);
    }

    [Fact]
    public async Task Stops_at_one_place_share_a_row_and_an_id_shared_with_a_depot_does_not()
    {
        Problem problem =
            await Fetch(GeoProblems.Of(("a", 10, 20.1), ("b", 10, 20.1), ("yard", 10, 20.3), ("c", 10, 20)));

        Assert.Equal(["yard", "a", "yard (2)"], problem.Travel.Locations);
        Assert.Equal([10, 0, 20, 30], problem.InOrder().Routes[0].Visits.Select(visit => visit.Distance));
    }

    [Fact]
    public async Task A_null_cell_is_no_road_and_costs_only_its_stop()
    {
        Problem problem = await Fetch(GeoProblems.Of(("a", 10, 20.1), ("isle", 11, 20)), new GridOsrm { Island = 11 });

        UnassignedStop left = Assert.Single(Solver.Solve(problem, new() { Iterations = 10, Threads = 1 }).Unassigned);
        Assert.Equal(("isle", UnassignedReason.NoRoad), (left.Stop.Id, left.Reason));
    }

    [Fact]
    public async Task Spreads_periods_and_coordinates_last_through_saving_and_fetching_again()
    {
        Travel usual = new() { KmPerHour = 30, Spread = new Estimate(0.8, 1, 1.5) };
        Dictionary<string, Travel> own = new()
        {
            ["tue"] = usual with { Spread = 1.25 },
            ["wed"] = usual with { KmPerHour = 15 },
        };
        Problem given = GeoProblems.Street(2)
            .With(travel: usual with { Periods = own }, periods: ["mon", "tue", "wed"]);

        string saved = ProblemFile.ToJson(await Fetch(given));
        Problem read = ProblemFile.Parse(saved);

        Assert.Equal(
            [usual.Spread, 1.25, new Estimate(1.6, 2, 3)],
            [read.Travel.Spread, read.Travel.Periods["tue"].Spread, read.Travel.Periods["wed"].Spread]);
        Assert.Same(read.Travel.Duration, read.Travel.Periods["wed"].Duration);
        Assert.Equal(given.Stops[1].Place, read.Stops[1].Place);
        Assert.True(Display.IsInKilometres(read));
        Assert.DoesNotContain("kmPerHour", saved);
        Assert.Equal(saved, ProblemFile.ToJson(await Fetch(read)));
    }

    [Fact]
    public async Task All_places_off_the_map_are_named_at_once_before_the_bulk_is_fetched()
    {
        Problem problem = GeoProblems.Street(120);
        Stop far = new("far", Place.LatLon(GridOsrm.NorthernEdge + 0.5, 20)), lost = new("lost", Place.LatLon(5, 20));
        using LoopbackServer server = new(new GridOsrm { Roadless = 5 }.Answer);
        using OsrmClient client = new(server.Address);

        InputException error = await Assert.ThrowsAsync<InputException>(
            () => client.WithRoadsAsync(problem.With(stops: [far, .. problem.Stops, lost])));

        Assert.StartsWith(
            "\"far\" (lat 60.5, lon 20) lies 50,000 m from the nearest road; "
            + "the server finds no road near \"lost\" (lat 5, lon 20). Check",
            error.Reason);
        Assert.DoesNotContain(server.Requests, request => request.Contains("destinations=100;"));
    }

    [Fact]
    public async Task A_wider_snap_lets_a_far_place_pass()
    {
        using LoopbackServer server = new(new GridOsrm().Answer);
        using OsrmClient client = new(server.Address) { SnapMetres = 50_000 };

        Assert.Equal(5000, (await client.WithRoadsAsync(GeoProblems.Of(("far", 60.5, 20)))).Travel.Distance[0, 1]);
    }

    [Fact]
    public async Task A_map_of_elsewhere_ends_the_search_for_faults_early()
    {
        using LoopbackServer server = new(_ => GridOsrm.Refusal("NoSegment"));
        using OsrmClient client = new(server.Address);

        InputException error =
            await Assert.ThrowsAsync<InputException>(() => client.WithRoadsAsync(GeoProblems.Street(900)));

        Assert.Contains("; and more.", error.Reason);
        Assert.InRange(server.Requests.Count, 20, 100);
    }

    [Fact]
    public async Task A_table_refused_for_one_pair_names_the_pair()
    {
        using LoopbackServer server = new(target => target.Contains("20,10;") && target.Contains("20.006,10.003")
            ? GridOsrm.Refusal("NoRoute")
            : new GridOsrm().Answer(target));
        using OsrmClient client = new(server.Address);

        InputException error =
            await Assert.ThrowsAsync<InputException>(() => client.WithRoadsAsync(GeoProblems.Street(5)));

        Assert.Contains("no way from \"yard\" (lat 10, lon 20) to \"s3\"", error.Reason);
    }

    [Fact]
    public async Task Places_that_cannot_be_asked_for_are_refused()
    {
        Problem flat = ProblemFile.Parse(Samples.ProblemJson);

        Assert.Contains("\"north\" has no lat", (await Assert.ThrowsAsync<InputException>(() => Fetch(flat))).Reason);
        Assert.Contains(
            "10001", (await Assert.ThrowsAsync<InputException>(() => Fetch(GeoProblems.Street(10_000)))).Reason);
    }

    private static async Task<Problem> Fetch(Problem problem, GridOsrm roads = null)
    {
        using LoopbackServer server = new((roads ?? new GridOsrm()).Answer);
        using OsrmClient client = new(server.Address);
        return await client.WithRoadsAsync(problem);
    }

    private sealed class Shares : List<double>, IProgress<double>
    {
        public void Report(double value) => Add(value);
    }
}
