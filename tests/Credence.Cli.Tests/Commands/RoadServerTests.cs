namespace Credence.Cli.Tests;

public sealed class RoadServerTests : CommandTest
{
    /// <summary>On the grid's roads the inn is 10 km east and 20 km north, so the round trip is 60 km.</summary>
    private const string Village = """
        {"version": 1,
         "depots": [{"id": "yard", "lat": 10, "lon": 20}],
         "vehicles": [{"id": "van", "capacity": 10}],
         "stops": [{"id": "inn", "lat": 10.2, "lon": 20.1, "delivery": [3, 4, 6]}]}
        """;

    private const string Roads = "[[20, 10], [20.1, 10], [20.1, 10.2], [20, 10.2], [20, 10]]";
    private const string Straight = "[[20, 10], [20.1, 10.2], [20, 10]]";

    private string Map => PathOf("map.geojson");

    [Theory]
    [InlineData("solve", "--iterations", "9")]
    [InlineData("sweep", "--iterations", "9", "--levels", "0.8", "--runs", "99")]
    [InlineData("compare", "--iterations", "9", "--time", "2")]
    [InlineData("check")]
    [InlineData("simulate", "--runs", "99")]
    public void Each_command_plans_on_the_roads_and_writes_every_format(string command, params string[] flags)
    {
        using LoopbackServer server = new(new GridOsrm().Answer);
        string[] inputs = command is "check" or "simulate" ? [Save(Village), SavePlan("van 1: inn")] : [Save(Village)];
        string[] files = ["-o", Map, "-o", PathOf("2.geojson"), "-o", PathOf("a.csv"), "-o", PathOf("a.xlsx")];

        Outcome outcome = Run([command, .. inputs, .. flags, .. files, "--osrm", server.Address, "--json"]);

        Assert.Equal(0, outcome.Code);
        Assert.NotEmpty(outcome.Json.EnumerateObject());
        Assert.Contains("Fetched the roads between 2 places", outcome.Error);
        Assert.Contains(Roads, File.ReadAllText(Map));

        // 30 km at 10 m/s and half a minute for going north are 50.5 minutes.
        Assert.Contains("Expect from,Expect by", File.ReadAllText(PathOf("a.csv")));
        Assert.Contains("visit,inn,00:51,00:51,00:51,00:5", File.ReadAllText(PathOf("a.csv")));
        Assert.Equal(["/table", "/route"], server.Requests.Select(request => request[..6]));
    }

    [Fact]
    public void An_order_list_becomes_a_report_on_roads_and_tiles_and_a_table_with_its_own_columns()
    {
        using LoopbackServer server = new(new GridOsrm().Answer);
        string orders = Save("id,lat,lon,demand,Phone\n007,10.2,20.1,4,0113 496 0000\n", "orders.csv");

        Outcome outcome = Solve(
            orders,
            [
                "--depot", "10,20", "--vehicles", "1", "--capacity", "9", "--osrm", server.Address,
                "--tiles", $"{server.Address}/basemap/{{z}}/{{x}}/{{y}}.png",
                "-o", PathOf("plan.html"), "-o", PathOf("visits.csv"),
            ]);

        Assert.Contains("1 route, 60.0 km", outcome.Words);
        Assert.Contains("basemap", File.ReadAllText(PathOf("plan.html")));
        Assert.Matches("visit,007,.*,0113 496 0000", File.ReadAllText(PathOf("visits.csv")));
        Assert.Equal(["/table", "/route"], server.Requests.Select(request => request[..6]));
    }

    [Fact]
    public void The_wait_for_the_server_is_not_taken_from_the_search()
    {
        // Ten minutes are allowed. An hour spent reading leaves the search nothing; one spent waiting must not.
        Assert.True(Cost(reading: 0, waiting: 60) < Cost(reading: 60, waiting: 0));

        static double Cost(int reading, int waiting)
        {
            int minutes = reading;
            using LoopbackServer server = new(target =>
            {
                minutes = reading + waiting;
                return new GridOsrm().Answer(target);
            });
            string[] orders = [Repository.PathOf("examples", "orders.csv"), "--depot", "48.2,11.6"];
            return Run(
                process => process with { Elapsed = () => TimeSpan.FromMinutes(minutes) },
                ["solve", .. orders, .. Briefly, "--time", "600", "--osrm", server.Address, "--json"])
                .Json.GetProperty("cost").GetProperty("total").GetDouble();
        }
    }

    [Fact]
    public void Saved_roads_need_no_server_and_with_one_take_only_its_shapes()
    {
        using LoopbackServer server = new(new GridOsrm().Answer);
        string saved = PathOf("roads.json");
        Assert.Equal(0, Run("convert", Save(Village), "--osrm", server.Address, "-o", saved).Code);
        server.Requests.Clear();

        Assert.Contains("1 route, 60.0 km", Solve(saved).Words);
        Assert.Contains("only the road shapes", Solve(saved, "--osrm", server.Address, "-o", Map).Error);
        Assert.Contains(Roads, File.ReadAllText(Map));
        Assert.StartsWith("/route", Assert.Single(server.Requests));
        Assert.Contains("in place of the problem's matrices", Run("convert", saved, "--osrm", server.Address).Error);
    }

    [Fact]
    public void Failing_shapes_cost_nothing_else_and_are_asked_for_once_the_plan_is_safe()
    {
        bool wasSafe = false;
        using LoopbackServer server = new(target =>
        {
            wasSafe = File.Exists(PathOf("plan.json"));
            return target.Contains("/route") ? (404, "") : new GridOsrm().Answer(target);
        });

        Outcome outcome = Solve(Save(Village), "--osrm", server.Address, "-o", Map, "-o", PathOf("plan.json"));

        Assert.Equal((0, true), (outcome.Code, wasSafe));
        Assert.Contains("The map has no road shapes", outcome.Error);
        Assert.Contains(Straight, File.ReadAllText(Map));
    }

    [Theory]
    [InlineData("/table", 1, false)]
    [InlineData("/route", 0, true)]
    public void An_interrupt_ends_the_wait_and_keeps_any_plan(string service, int code, bool isWritten)
    {
        using CancellationTokenSource interrupt = new();
        using LoopbackServer server = new(target =>
        {
            if (target.Contains(service))
            {
                interrupt.Cancel();
                return LoopbackServer.Silence;
            }

            return new GridOsrm().Answer(target);
        });

        Outcome outcome = Run(
            process => process with { CatchInterrupts = () => interrupt.Token },
            ["solve", Save(Village), .. Briefly, "--osrm", server.Address, "-o", Map]);

        Assert.Equal((code, isWritten), (outcome.Code, File.Exists(Map)));
        Assert.Contains("cut short", outcome.Error);
    }

    [Fact]
    public void A_place_off_the_map_is_bad_input_until_the_snap_allows_it()
    {
        using LoopbackServer server = new(new GridOsrm().Answer);
        string problem = Save(Village.Replace("10.2", "60.02"));

        Solve(problem, "--osrm", server.Address).AssertRefused("\"inn\"", "2,000 m", "swapped", "--snap");
        Assert.Equal(0, Solve(problem, "--osrm", server.Address, "--snap", "2500").Code);
    }

    [Fact]
    public void What_could_have_no_effect_is_refused_before_the_search()
    {
        string[] anHour = ["solve", Save(Triangle), "--time", "3600"];

        Run([.. anHour, "-o", Map]).AssertRefused(Map, "lat and lon");
        Run([.. anHour, "--snap", "5"]).AssertRefused("--snap", "--osrm");
        Run([.. anHour, "--tiles", "https://tiles.invalid/{z}/{x}/{y}.png"]).AssertRefused("--tiles", "plan.html");
    }

    [Theory]
    [InlineData("tile.openstreetmap.org", true)]
    [InlineData("tiles.invalid", false)]
    public void Tiles_that_a_page_on_disk_cannot_show_get_a_remark(string host, bool hasRemark)
    {
        string tiles = $"https://{host}/{{z}}/{{x}}/{{y}}.png";

        Outcome outcome = Solve(Save(Village), "--tiles", tiles, "-o", PathOf("a.html"));

        Assert.Equal((0, hasRemark), (outcome.Code, outcome.Error.Contains("Referer")));
    }

    [Fact]
    public void A_plan_that_cannot_be_driven_is_still_written_as_a_table()
    {
        Outcome outcome = Run("check", Save(Village), SavePlan("van 1: inn nowhere"), "-o", PathOf("a.csv"));

        Assert.Equal((3, ""), (outcome.Code, outcome.Error));
        Assert.Contains("visit,inn", File.ReadAllText(PathOf("a.csv")));
    }
}
