using System.Text.Json;

namespace Credence.Cli.Tests;

public class SpreadsheetTests : CommandTest
{
    private const string List = "id,x,y,demand\ninn,3,0,4\nmill,3,4,4\n";

    private static readonly string[] AtTheOrigin = ["--depot", "0,0"];

    [Fact]
    public void The_example_gives_a_complete_plan_with_no_warning()
    {
        Outcome solved = Solve(
            Repository.PathOf("examples", "orders.xlsx"),
            "--depot", "48.2,11.6", "--vehicles", "4", "--capacity", "700", "--json");

        Assert.Equal((0, 4), (solved.Code, solved.Json.GetProperty("routes").GetArrayLength()));
        Assert.Contains("\"Latitude\" as lat", solved.Error);
        Assert.DoesNotContain("warning", solved.Error);
    }

    [Theory]
    [InlineData("solve --iterations 50")]
    [InlineData("sweep --iterations 50 --levels 0.5 --runs 10")]
    [InlineData("compare --iterations 1 --time 0.05")]
    [InlineData("convert")]
    [InlineData("check PLAN")]
    [InlineData("simulate PLAN --runs 10")]
    public void Every_command_takes_an_order_list_and_keeps_its_JSON_clean(string line)
    {
        string[] words = [.. line.Split(' ').Select(word => word == "PLAN" ? SavePlan("vehicle 1: inn mill") : word)];

        Outcome outcome = Run(
            [words[0], Save(List), .. words[1..], .. AtTheOrigin, "--demand-spread", "0.8,1,1.3", "--json"]);

        Assert.Equal((0, JsonValueKind.Object), (outcome.Code, outcome.Json.ValueKind));
        Assert.Contains("\"demand\" as delivery", outcome.Error);
    }

    [Theory]
    [InlineData("--capacity 6/7/8", "\"capacity\": [6, 7, 8]")]
    [InlineData("--capacity 7kg --column delivery(t)=demand", "\"capacity\": {\"t\": 0.007}")]
    [InlineData("--capacity kg=7,m3=2 --column delivery(kg)=demand", "\"capacity\": {\"kg\": 7, \"m3\": 2}")]
    [InlineData("--shift 7:00-16:30", "\"shift\": [420, 990]")]
    [InlineData("--service 5,10,20", "\"service\": [5, 10, 20]")]
    [InlineData("--speed 30", "\"kmPerHour\": 30")]
    [InlineData("--demand-spread 0.7,1,1.3", "\"delivery\": [2.8, 4, 5.2]")]
    [InlineData("--travel-spread 0.9/1/1.4", "\"spread\": [0.9, 1, 1.4]")]
    public void A_flag_reaches_the_problem(string flags, string json) =>
        Assert.Contains(json, Run(["convert", Save(List), .. AtTheOrigin, .. flags.Split(' ')]).Output);

    [Fact]
    public void The_same_flags_suit_a_problem_file_and_spare_its_estimates()
    {
        Outcome outcome = Run(
            "convert", Save(Triangle.Replace("[3, 4, 6]},", "10},")), "--demand-spread", "0.5,1,2", "--capacity", "30");

        Assert.All(["[5, 10, 20]", "[3, 4, 6]", "\"capacity\": 30"], json => Assert.Contains(json, outcome.Output));
        Assert.Contains("own estimates are kept, at 1 stop", outcome.Error);
    }

    [Fact]
    public void A_depot_may_lie_south_and_west() => Assert.Contains(
        "\"lat\": -33.4, \"lon\": -70.6",
        Run("convert", Save("lat,lon\n-33.5,-70.7"), "--depot", "-33.4,-70.6").Output);

    [Theory]
    [InlineData("--capacity", "1,200")]
    [InlineData("--capacity", "kg=1,kg=2")]
    [InlineData("--shift", "16:00-7:00")]
    [InlineData("--demand-spread", "1.3,1,0.8")]
    [InlineData("--travel-spread", "0.2")]
    [InlineData("--column", "delivery")]
    [InlineData("--encoding", "klingon")]
    public void A_bad_value_is_refused(string flag, string value) =>
        Run("convert", Save(List), flag, value).AssertRefused($"{flag}: ", value);

    [Fact]
    public void A_flag_for_order_lists_is_refused_for_other_files() =>
        Solve(Save(Triangle), AtTheOrigin).AssertRefused("--depot", "only an order list");

    [Theory]
    [InlineData("--depots")]
    [InlineData("--fleet")]
    [InlineData("--distances")]
    [InlineData("--durations")]
    public void No_output_may_replace_an_input(string flag) =>
        Solve(Save(List), flag, Save(List, "other.csv"), "-o", PathOf("other.csv")).AssertRefused("would overwrite");

    [Fact]
    public void Each_fault_has_a_line_and_no_text_commands_the_terminal()
    {
        Outcome outcome = Solve(Save("x,y,kg,\u202Enote\n1,,4,a\n1,1,\u001b[2J,b"), AtTheOrigin);

        Assert.Equal((2, ""), (outcome.Code, outcome.Output));
        Assert.Equal(
            3, outcome.Error.Split('\n').Count(line => line.StartsWith("credence: ", StringComparison.Ordinal)));
        Assert.Equal(-1, outcome.Error.IndexOfAny(['\u001b', '\u202E']));
    }

    [Fact]
    public void The_template_can_be_solved_as_it_is_and_is_never_overwritten()
    {
        string path = PathOf("orders.xlsx");

        Assert.Equal(0, Run("template", path).Code);
        Outcome solved = Solve(path);

        Assert.Equal((0, false), (solved.Code, solved.Error.Contains("warning")));
        Run("template", path).AssertRefused("it exists");
        Run("template", PathOf("orders.csv")).AssertRefused(".xlsx");
    }
}
