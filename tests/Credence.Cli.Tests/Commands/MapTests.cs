using Credence.Fixtures.Maps;

namespace Credence.Cli.Tests;

/// <summary>
/// The yard and the inn are 1 km apart. The street between them is one-way east under a low bridge, and the way
/// round is 2 km.
/// </summary>
public sealed class MapTests : CommandTest
{
    private readonly SmallMap town = new() { Bounds = ((-500, -500), (1500, 1000)) };

    public MapTests()
    {
        town.Way("highway=residential|name=Mill Road|oneway=yes|maxheight=3.5", (0, 0), (1000, 0));
        town.Way("highway=residential|name=Hill Road", (0, 0), (0, 500), (1000, 500), (1000, 0));
        File.WriteAllBytes(PathOf("town.osm.pbf"), town.ToBytes());
    }

    private string[] OnMap => ["--map", PathOf("town.osm.pbf"), "--map-cache", PathOf("cache")];

    [Theory]
    [InlineData(3)]
    [InlineData(4, "--profile", "truck")]
    [InlineData(3, "--profile", "truck", "--vehicle-height", "3.2")]
    [InlineData(4, "--vehicle-height", "3.6")]
    public void A_plan_is_made_on_the_streets_that_its_vehicle_may_use(double km, params string[] flags)
    {
        Outcome outcome = Solve(ProblemWithInnAt(1000, 0), ["--json", .. OnMap, .. flags]);

        Assert.Equal(km, outcome.Cost, 0.01);
        Assert.Contains("Found the roads between 2 places", outcome.Error);
    }

    [Fact]
    public void Every_command_takes_a_map_and_a_converted_problem_needs_none()
    {
        string[] given = [ProblemWithInnAt(1000, 0), SavePlan("van 1: inn"), "--json", .. OnMap];

        Assert.Equal(3, Run(["check", .. given]).Cost, 0.01);
        Assert.Equal(0, Run(["simulate", .. given]).Code);
        Assert.Equal(0, Run(["sweep", given[0], .. Briefly, .. OnMap]).Code);
        Assert.Equal(0, Run(["convert", given[0], "-o", PathOf("roads.json"), .. OnMap]).Code);
        Assert.Equal(3, Solve(PathOf("roads.json"), "--json").Cost, 0.01);
        Assert.NotEmpty(Directory.GetFiles(PathOf("cache")));
    }

    [Fact]
    public void The_report_has_the_streets_and_the_routes_follow_them()
    {
        Solve(ProblemWithInnAt(1000, 0), ["-o", PathOf("plan.html"), "-o", PathOf("plan.geojson"), .. OnMap]);

        Assert.Contains(" Hill Road\"", File.ReadAllText(PathOf("plan.html")));
        Assert.Contains("47.00449", File.ReadAllText(PathOf("plan.geojson")));
    }

    [Fact]
    public void A_stop_off_the_map_is_bad_input_unless_snap_reaches_it()
    {
        string problem = ProblemWithInnAt(4000, 0);

        Solve(problem, OnMap).AssertRefused("\"inn\"", "2,500 m outside the extract", "raise --snap");
        Assert.Equal(0, Solve(problem, [.. OnMap, "--snap", "3100"]).Code);
    }

    [Fact]
    public void A_stop_just_outside_the_extract_is_warned_of()
    {
        string problem = ProblemWithInnAt(1700, 0);

        Assert.Contains("Just outside the extract, and served from", Solve(problem, OnMap).Words);
        Assert.Equal(2, Solve(problem, [.. OnMap, "--strict"]).Code);
    }

    [Fact]
    public void A_map_that_cannot_be_used_is_bad_input()
    {
        string problem = ProblemWithInnAt(1000, 0);
        File.WriteAllBytes(PathOf("cut.osm.pbf"), town.ToBytes()[..^5]);

        Solve(problem, "--map", PathOf("cut.osm.pbf"), "--map-cache", "none").AssertRefused("cut off", "download");
        Solve(problem, "--map", problem).AssertRefused("not an OpenStreetMap extract");
        Solve(problem, "--map", PathOf("none.pbf")).AssertRefused("no such file");
        Solve(problem, [.. OnMap, "--osrm", "http://localhost:5000"]).AssertRefused("keep one of the two");
        Solve(problem, "--profile", "bike").AssertRefused("--profile", "add --map");
    }

    private string ProblemWithInnAt(double x, double y) => Save(FormattableString.Invariant($$"""
        {"depots": [{"id": "yard", "lat": 47, "lon": 9}], "vehicles": [{"id": "van"}],
         "stops": [{"id": "inn", "lat": {{SmallMap.Degrees((x, y)).Lat}}, "lon": {{SmallMap.Degrees((x, y)).Lon}}}]}
        """));
}
