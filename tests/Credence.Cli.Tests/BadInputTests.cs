namespace Credence.Cli.Tests;

public sealed class BadInputTests : CommandTest
{
    private const string Vrplib = """
        NAME : tiny
        TYPE : CVRP
        DIMENSION : 3
        CAPACITY : 10
        EDGE_WEIGHT_TYPE : EUC_2D
        NODE_COORD_SECTION
        1 0 0
        2 3 0
        3 3 4
        DEMAND_SECTION
        1 0
        2 4
        3 4
        DEPOT_SECTION
        1
        -1
        EOF
        """;

    [Theory]
    [InlineData("[")]
    [InlineData("{\"a\": ")]
    public void Deep_JSON_is_refused_for_its_depth(string level)
    {
        string deep = Save($"{{\"routes\":\n{string.Concat(Enumerable.Repeat(level, 100_000))}", "deep.json");

        Run("solve", deep).AssertRefused("deep.json, line 2", "64 levels deep");
        Run("check", Save(Triangle), deep).AssertRefused("deep.json, line 2", "64 levels deep");
    }

    [Theory]
    [InlineData("\"mill\"", "\"inn\"", "stops[1].id", "\"inn\"")]
    [InlineData("\"count\": 2", "\"start\": \"dock\"", "vehicles[0].start", "\"dock\"")]
    [InlineData("\"capacity\": 10", "\"capacity\": {\"kg\": 10}", "stops[0].delivery", "\"kg\"")]
    [InlineData("[3, 4, 6]", "{\"litres\": 4}", "stops[0].delivery", "\"litres\"")]
    [InlineData("[3, 4, 6]", "[5, 4, 6]", "stops[0].delivery", "5")]
    [InlineData("[3, 4, 6]", "-4", "stops[0].delivery", "-4")]
    [InlineData("\"x\": 3", "\"x\": 1e999", "stops[0].x", "1e999")]
    [InlineData("\"x\": 3", "\"x\": NaN", "line 4", "NaN")]
    [InlineData("\"x\": 3", "\"x\": 3, \"window\": [\"09:00\", \"08:00\"]", "stops[0].window", "08:00")]
    [InlineData("\"capacity\"", "\"capacty\"", "vehicles[0]", "\"capacity\"")]
    [InlineData("\"version\": 1", "\"version\": 2", "version", "2")]
    [InlineData(
        "\"version\": 1",
        "\"travel\": {\"locations\": [\"yard\", \"inn\", \"mill\"], \"distance\": [[0, 3, 5], [3, 0], [5, 4, 0]]}",
        "travel.distance[1]",
        "3")]
    public void A_fault_in_json_is_refused_with_its_place(string sound, string faulty, string place, string value) =>
        AssertRefusedByEveryCommand(Save(Triangle.Replace(sound, faulty)), place, value);

    [Theory]
    [InlineData("DIMENSION : 3", "DIMENSION : 50", "50")]
    [InlineData("DIMENSION : 3", "DIMENSION : 2000000000", "limit")]
    [InlineData("2 3 0", "2 3 north", "north")]
    [InlineData("2 4\n", "2 -4\n", "-4")]
    [InlineData("DEPOT_SECTION", "DRAFT_LIMIT_SECTION\n1 1\nDEPOT_SECTION", "DRAFT_LIMIT_SECTION")]
    public void A_fault_in_a_benchmark_file_is_refused(string sound, string faulty, string value) =>
        AssertRefusedByEveryCommand(Save(Vrplib.Replace(sound, faulty), "tiny.vrp"), value);

    [Theory]
    [InlineData(Triangle, 0)]
    [InlineData(Triangle, 150)]
    [InlineData(Vrplib, 100)]
    public void A_file_that_is_cut_off_is_refused(string text, int length) =>
        AssertRefusedByEveryCommand(Save(text[..length]));

    [Fact]
    public void More_stops_than_the_limit_are_refused()
    {
        string stops =
            string.Concat(Enumerable.Range(0, Limits.Stops).Select(id => $$"""{"id":"{{id}}","x":0,"y":0},"""));

        Run("solve", Save(Triangle.Replace("\"stops\": [", $"\"stops\": [{stops}"))).AssertRefused("stops", "limit");
    }

    [Fact]
    public void A_matrix_of_more_places_than_the_limit_is_refused() => AssertRefusedByEveryCommand(
        Save("TYPE : TSP\nDIMENSION : 10001\nEDGE_WEIGHT_TYPE : EXPLICIT\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\n"
            + "EDGE_WEIGHT_SECTION\n0 1\nEOF\n"),
        "10000");

    [Fact]
    public void What_is_no_problem_file_is_refused()
    {
        File.WriteAllBytes(PathOf("photo.jpg"), [0xff, 0xd8, 0xff, 0xe0, 0, 0x1b, 0x07]);

        AssertRefusedByEveryCommand(PathOf("photo.jpg"));
        AssertRefusedByEveryCommand(PathOf("absent.json"));
        AssertRefusedByEveryCommand(Directory.CreateDirectory(PathOf("folder")).FullName);
    }

    [Theory]
    [InlineData("solve", "")]
    [InlineData("solve", "problem.json", "-o", "")]
    [InlineData("solve", "problem.json", "--initial", "")]
    [InlineData("check", "problem.json", "")]
    public void An_empty_file_name_is_refused(params string[] arguments) =>
        Run([.. arguments.Select(word => word == "problem.json" ? Save(Triangle) : word)]).AssertRefused("name");

    [Fact]
    public void A_plan_that_cannot_be_read_is_refused_by_its_own_name()
    {
        string plan = Save("""{"version": 1, "routes": [{"vehi""", "cut.json");

        Run("check", Save(Triangle), plan).AssertRefused(plan);
        Run("solve", Save(Triangle), "--initial", plan).AssertRefused(plan);
    }

    [Fact]
    public void A_message_never_passes_on_a_files_escape_codes()
    {
        Outcome outcome = Run("solve", Save(Triangle.Replace("\"count\": 2", "\"start\": \"a\\n\\u001b[2J\"")));

        outcome.AssertRefused("[2J");
        Assert.DoesNotContain('\e', outcome.Error);
    }

    private void AssertRefusedByEveryCommand(string problem, params string[] parts)
    {
        string earlier = Save("yesterday's plan", "earlier.json");
        string[][] commands = [["solve", problem], ["check", problem, SavePlan()], ["convert", problem]];
        foreach (string[] command in commands)
        {
            Run([.. command, "--json", "-o", earlier]).AssertRefused([problem, .. parts]);
            Assert.Equal("yesterday's plan", File.ReadAllText(earlier));
        }
    }
}
