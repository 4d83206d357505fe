namespace Credence.Formats.Tests;

public sealed class ShapeFetcherTests
{
    [Theory]
    [InlineData(3, 500, 1)]
    [InlineData(498, 500, 1)]
    [InlineData(499, 500, 2)]

    // 12 points are refused, and so are 7 and 6; that leaves 4 + 4 and 4 + 3.
    [InlineData(10, 5, 3 + 4)]
    public async Task Each_leg_turns_its_own_corner_however_the_route_is_split(int stops, int most, int requests)
    {
        CheckedPlan plan = GeoProblems.Street(stops).InOrder();
        using LoopbackServer server = new(new GridOsrm { RoutePoints = most }.Answer);
        using OsrmClient client = new(server.Address);

        RoadShapes shapes = await client.ShapesAsync(plan);

        Assert.Equal(
            RoadShapes.None.LegsOf(plan.Routes[0])
                .Select(ends => new[] { ends[0], ends[0] with { Longitude = ends[1].Longitude }, ends[1] }),
            shapes.LegsOf(plan.Routes[0]).Select(leg => leg.ToArray()));
        Assert.Empty(shapes.Gaps);
        Assert.Equal(requests, server.Requests.Count);
    }

    [Theory]
    [InlineData(11, "no way from \"a\" (lat 10.1, lon 20.1) to \"odd\"")]
    [InlineData(12, "no way from \"a\" (lat 10.1, lon 20.1) to \"odd\"")]
    [InlineData(61, "\"odd\" (lat 61, lon 21) lies 100,000 m from")]
    public async Task Only_the_legs_with_no_road_are_straight(double latitude, string gap)
    {
        CheckedPlan plan =
            GeoProblems.Of(("a", 10.1, 20.1), ("odd", latitude, 21), ("b", 9, 22), ("b2", 9, 22)).InOrder();
        using LoopbackServer server = new(new GridOsrm { Island = 11, Roadless = 12 }.Answer);
        using OsrmClient client = new(server.Address);

        RoadShapes shapes = await client.ShapesAsync(plan);

        Assert.Equal([3, 2, 2, 2, 3], shapes.LegsOf(plan.Routes[0]).Select(leg => leg.Count));
        Assert.Contains(gap, shapes.Gaps[0]);
    }

    [Fact]
    public void A_leg_ends_where_the_route_calls_and_not_where_it_first_drives_past()
    {
        // On the equator 0.01° is 1,112 m. The route passes the stop, turns round, and calls on the way back.
        GeoPoint[] line = [new(0, 0), new(0, 0.01), new(0, 0.02), new(0, 0.01), new(0, 0)];

        Assert.Equal([4, 2], RoadLine.Split(line, [(line[1], 3330), (line[0], 1110)]).Select(leg => leg.Length));
        Assert.Equal([2, 4], RoadLine.Split(line, [(line[1], 1110), (line[0], 3330)]).Select(leg => leg.Length));
    }

    [Theory]
    [InlineData("tiles.invalid/{z}/{x}/{y}.png", "not an http")]
    [InlineData("https://tiles.invalid/{z}/{x}/{y}.png\"><b>", "not an http")]
    [InlineData("https://tiles.invalid/{z}/{x}.png", "lacks {y}")]
    [InlineData("https://{s}.tiles.invalid/{z}/{x}/{y}.png", "such as {s}")]
    [InlineData("https://{z}.tiles.invalid/{x}/{y}.png", "host")]
    public void An_unusable_tile_address_is_refused(string template, string words) =>
        Refused.At("--tiles", words, () => _ = new WriteOptions { Tiles = template });
}
