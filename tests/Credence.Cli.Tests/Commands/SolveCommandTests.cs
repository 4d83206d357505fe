using System.Text.Json;

namespace Credence.Cli.Tests;

public sealed class SolveCommandTests : CommandTest
{
    /// <summary>One way there and back, each leg 10 at best, likely 20, and 50 at worst.</summary>
    private const string UncertainRoad = """
        {"depots": [{"id": "yard"}], "vehicles": [{"id": "van"}], "stops": [{"id": "inn"}],
         "travel": {"locations": ["yard", "inn"], "distance": [[0, [10, 20, 50]], [[10, 20, 50], 0]]}}
        """;

    /// <summary>Depots at 0 and 10 on a line, a stop at 1 and one at 9, and a van at each depot.</summary>
    private const string TwoDepots = """
        {"depots": [{"id": "west", "x": 0, "y": 0}, {"id": "east", "x": 10, "y": 0}],
         "vehicles": [{"id": "red", "start": "west"}, {"id": "blue", "start": "east"}],
         "stops": [{"id": "inn", "x": 1, "y": 0}, {"id": "mill", "x": 9, "y": 0}]}
        """;

    [Theory]
    [InlineData(Triangle, "", 12)]
    [InlineData(Triangle, "--credibility 0.8", 16)]
    [InlineData(UncertainRoad, "", 50)] // 2 × (10 + 2 × 20 + 50) / 4
    [InlineData(UncertainRoad, "--ranking LIKELY", 40)]
    [InlineData(UncertainRoad, "--ranking adamo1 --beta=0.5", 70)] // 2 × (50 − 0.5 × 30)
    [InlineData(TwoDepots, "", 4)] // Each van goes 1 out and 1 back.
    [InlineData(TwoDepots, "--objective vehicles", 18)] // One van goes 9 out and 9 back,
    [InlineData(TwoDepots, "--objective vehicles --end any", 10)] // or on to the other depot.
    public void Flags_overrule_the_problem_file(string problem, string flags, double cost)
    {
        Outcome outcome = Solve(Save(problem), ["--json", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
        Assert.Equal(cost, outcome.Cost, 9);
    }

    [Theory]
    [InlineData("0", "2 stops moved to another vehicle")] // The vans trade stops, and each saves 16.
    [InlineData("17", "0 stops moved to another vehicle")]
    public void The_summary_says_how_many_stops_moved(string changeCost, string line)
    {
        string crossed = Save(
            """{"routes": [{"vehicle": "red", "visits": ["mill"]}, {"vehicle": "blue", "visits": ["inn"]}]}""",
            "old.json");
        string oneEach = TwoDepots.Replace("\"start\"", "\"capacity\": 1, \"start\"")
            .Replace("\"x\": 1,", "\"delivery\": 1, \"x\": 1,").Replace("\"x\": 9,", "\"delivery\": 1, \"x\": 9,");

        Assert.Contains(line, Solve(Save(oneEach), "--initial", crossed, "--change-cost", changeCost).Output);
    }

    [Fact]
    public void A_required_stop_left_out_is_exit_3_with_the_rest_planned_and_written()
    {
        string oneVan = Save(Triangle.Replace("\"count\": 2", "\"count\": 1"));

        Outcome outcome = Solve(oneVan, "--credibility", "1", "--json", "-o", PathOf("plan.json"));

        Assert.Equal((3, 6), (outcome.Code, outcome.Cost));
        Assert.Equal("partial", outcome.Json.GetProperty("status").GetString());
        Assert.Equal(outcome.Output, File.ReadAllText(PathOf("plan.json")));
    }

    [Fact]
    public void The_same_seed_gives_the_same_plan_and_another_seed_another()
    {
        string Routes(string seed) => Solve(Bakery, "--json", "--seed", seed).Json.GetProperty("routes").ToString();

        Assert.Equal(Routes("7"), Routes("7"));
        Assert.NotEqual(Routes("7"), Routes("8"));
    }

    [Fact]
    public void An_initial_plan_is_kept_without_any_search_and_may_be_replaced_in_place()
    {
        string plan = PathOf("plan.json");
        double searched = Run("solve", Bakery, "--iterations", "3000", "--threads", "1", "--json", "-o", plan).Cost;

        Outcome afresh = Run("solve", Bakery, "--iterations", "0", "--json");
        Outcome resumed = Run("solve", Bakery, "--iterations", "0", "--json", "--initial", plan, "-o", plan);

        Assert.True(afresh.Cost > searched + 1);
        Assert.InRange(resumed.Cost, 0, searched + 1e-6);
    }

    [Fact]
    public void Time_that_was_spent_before_the_search_counts()
    {
        Outcome outcome = Run(
            process => process with { Elapsed = () => TimeSpan.FromHours(1) },
            "solve", Save(Triangle), "--time", "3600", "--json");

        Assert.Equal(JsonValueKind.Array, outcome.Json.GetProperty("routes").ValueKind);
    }

    [Fact]
    public void An_interrupted_search_says_so()
    {
        Outcome outcome = Run(
            process => process with { CatchInterrupts = () => new CancellationToken(canceled: true) },
            "solve", Save(Triangle), "--time", "3600");

        Assert.Contains("Interrupted after", outcome.Output);
    }

    [Fact]
    public void The_bakery_is_complete_at_every_level_and_safety_has_a_price()
    {
        string[] levels = ["0.5", "0.8", "1"];

        Outcome[] plans = [.. levels.Select(level => Run(
            "solve", Bakery,
            "--credibility", level, "--iterations", "3000", "--threads", "1", "--json"))];

        Assert.All(plans, plan => Assert.Equal(0, plan.Code));
        Assert.True(plans[1].Cost > 1.05 * plans[0].Cost && plans[2].Cost > 1.05 * plans[1].Cost);
    }
}
