using System.Text.Json;

namespace Credence.Cli.Tests;

/// <summary><c>simulate</c>, <c>sweep</c>, and the flags and last line of <c>solve</c> that concern risk.</summary>
public sealed class RiskCommandTests : CommandTest
{
    /// <summary>
    /// The inn takes 0 to 20, likely 0, and so over the van's 10 on a quarter of the days: (1 − 10/20)². Each such day
    /// costs 6 more. The mill is always served in full, but its window closes when the van is due on a likely day.
    /// </summary>
    private const string Risky = """
        {"credibility": 0.5, "depots": [{"id": "yard", "x": 0, "y": 0}],
         "vehicles": [{"id": "van", "count": 2, "capacity": 10}],
         "stops": [{"id": "mill", "x": -100, "y": 0, "window": [0, 100]},
                   {"id": "inn", "x": 3, "y": 0, "delivery": [0, 0, 20]}],
         "travel": {"spread": [0.9, 1, 1.1]}}
        """;

    [Fact]
    public void Simulate_gives_the_figures_of_the_plan_each_route_and_each_visit()
    {
        JsonElement json =
            Run("simulate", Save(Risky), SavePlan("van 1: mill", "van 2: inn"), "--runs", "100000", "--json").Json;

        JsonElement mill = json.GetProperty("routes")[0].GetProperty("visits")[0];
        Assert.Equal(206 + 1.5, json.GetProperty("expectedCost").GetDouble(), 0.03);
        Assert.Equal(
            6 * Math.Sqrt(0.25 * 0.75 / 100_000), json.GetProperty("expectedCostStandardError").GetDouble(), 1e-4);
        Assert.Equal(1.5, json.GetProperty("expectedExtraDistance").GetDouble(), 0.03);
        Assert.Equal(212, json.GetProperty("costP95").GetDouble());
        Assert.Equal(0.25, json.GetProperty("routes")[1].GetProperty("failureProbability").GetDouble(), 0.005);
        Assert.Equal(0.5, mill.GetProperty("onTimeProbability").GetDouble(), 0.005);
        Assert.Equal(90 + Math.Sqrt(10), mill.GetProperty("beginP5").GetDouble(), 0.1);
        Assert.Equal(100, mill.GetProperty("beginP50").GetDouble(), 0.1);
        Assert.Equal(110 - Math.Sqrt(10), mill.GetProperty("beginP95").GetDouble(), 0.1);
    }

    [Fact]
    public void Simulate_names_the_riskiest_first_and_takes_a_sol_file()
    {
        Outcome outcome =
            Run("simulate", Save(Risky), Save("Route #1: 2\nRoute #2: 1\n", "other.sol"), "-o", PathOf("risk.json"));

        Assert.Equal(0, outcome.Code);
        Assert.Matches(
            "Expected cost van 2 .* van 1 .* Arrival range mill van 2 00:00-01:40 (49|50|51)% 01:33-01:47 inn",
            outcome.Words);
        Assert.Contains("costP95", File.ReadAllText(PathOf("risk.json")));
    }

    [Fact]
    public void Simulate_follows_the_seed_and_the_correlation_but_not_the_threads()
    {
        Solve(Bakery, "--credibility", "0.5", "-o", PathOf("plan.json"));
        string Routes(params string[] flags) =>
            Run(["simulate", Bakery, PathOf("plan.json"), "--json", .. flags]).Json.GetProperty("routes").ToString();

        Assert.Equal(Routes("--threads", "1"), Routes("--threads", "3"));
        Assert.NotEqual(Routes(), Routes("--seed", "2"));
        Assert.NotEqual(Routes(), Routes("--correlation", "0.5"));
    }

    [Fact]
    public void Simulate_refuses_a_plan_that_cannot_be_driven() =>
        Run("simulate", Save(Risky), SavePlan("van 1: pub")).AssertRefused("plan.json", "routes[0]", "\"pub\"");

    [Fact]
    public void Solve_ends_with_one_plain_line_only_where_there_are_estimates()
    {
        string LastLine(string problem) => Solve(Save(problem), "-o", PathOf("plan.json")).Lines[^2];

        Assert.Matches(
            @"^1 of \d routes? has over a 5% chance of an extra depot trip; 7\d% of visits are on time\.$",
            LastLine(Risky));
        Assert.StartsWith("Wrote", LastLine(Triangle.Replace("[3, 4, 6]", "4")));
    }

    [Fact]
    public void Solve_to_a_service_level_names_its_mode_and_the_stops_that_cannot_reach_it()
    {
        Outcome outcome = Solve(Save(Risky), "--service-level", "0.7", "--json");

        JsonElement leftOut = Assert.Single(outcome.Json.GetProperty("unassigned").EnumerateArray());
        Assert.Equal((3, "service-level"), (outcome.Code, outcome.Json.GetProperty("mode").GetString()));
        Assert.Equal(
            ("mill", "service-level"),
            (leftOut.GetProperty("stop").GetString(), leftOut.GetProperty("reason").GetString()));
    }

    [Theory]
    [InlineData("--service-level 0.95", 0.5)]
    [InlineData("--minimize expected-cost", 0.5)]
    [InlineData("--minimize expected-cost --credibility 0.6", 0.6)]
    public void A_pooled_plan_is_stated_at_one_half_unless_told_and_checks_at_the_same_cost(string flags, double level)
    {
        Outcome solved =
            Solve(Bakery, ["--json", "-o", PathOf("plan.json"), "-o", PathOf("plan.sol"), .. flags.Split(' ')]);

        Assert.Equal(level, solved.Json.GetProperty("credibility").GetDouble());
        Assert.Equal(solved.Cost, Run("check", Bakery, PathOf("plan.json"), "--json").Cost, 9);
        Assert.Equal(solved.Cost, Run("check", Bakery, PathOf("plan.sol"), "--json").Cost, 9);
    }

    [Fact]
    public void Sweep_tabulates_each_level_and_writes_the_recommended_plan()
    {
        // One van drives 12 and seldom runs out, which beats two for 16. It is valid up to 0.75.
        Outcome outcome =
            Run(["sweep", Save(Triangle), .. Briefly, "--levels", "1,0.5,0.7", "--json", "-o", PathOf("plan.json")]);

        Assert.Equal([12, 12, 16], outcome.Json.GetProperty("levels").EnumerateArray().Select(
            level => level.GetProperty("plannedCost").GetDouble()));
        Assert.Equal(0.7, outcome.Json.GetProperty("recommended").GetDouble());
        Assert.Equal(12, Run("check", Save(Triangle), PathOf("plan.json"), "--json").Cost);
    }

    [Fact]
    public void Sweep_marks_a_level_that_leaves_stops_out_and_does_not_recommend_it()
    {
        Outcome outcome =
            Run(["sweep", Save(Triangle.Replace("\"count\": 2", "\"count\": 1")), .. Briefly, "--levels", "0.5,1"]);

        Assert.Equal(0, outcome.Code);
        Assert.Matches(
            @"0\.5 \* 1 12\.00 .* 1 1 6\.00 .* 1 stop .*Recommended \(\*\): credibility 0\.5", outcome.Words);
    }

    [Fact]
    public void Sweep_interrupted_at_once_has_no_plan_and_writes_none()
    {
        Outcome outcome = Run(
            process => process with { CatchInterrupts = () => new CancellationToken(canceled: true) },
            "sweep", Save(Triangle), "-o", PathOf("plan.json"));

        Assert.Equal((3, false), (outcome.Code, File.Exists(PathOf("plan.json"))));
    }

    [Theory]
    [InlineData("sweep --levels 0.5,,1", "--levels")]
    [InlineData("sweep --levels 0.5,1.5", "--levels")]
    [InlineData("sweep --credibility 0.5", "a sweep sets the credibility itself")]
    [InlineData("solve --service-level 95", "such as 0.95")]
    [InlineData("solve --minimize risk", "expected-cost")]
    public void A_bad_flag_is_refused_with_its_remedy(string arguments, string part) =>
        Run([.. arguments.Split(' '), Save(Triangle)]).AssertRefused(part);
}
