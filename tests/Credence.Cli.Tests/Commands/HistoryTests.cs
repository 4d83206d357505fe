using System.Text.Json;

namespace Credence.Cli.Tests.Commands;

public class HistoryTests : CommandTest
{
    private static readonly string[] Orders =
        [Repository.PathOf("examples", "orders.csv"), "--depot", "48.2,11.6", "--vehicles", "4", "--capacity", "700"];

    private static readonly string[] Records = ["--history", Repository.PathOf("examples", "history.csv")];
    private static readonly string[] Safely = ["--service-level", "0.9", "--json", .. Briefly];

    [Fact]
    public void A_converted_problem_stands_alone_and_gives_the_same_plan_and_days()
    {
        Outcome converted = Run(["convert", .. Orders, .. Records, "-o", PathOf("learned.json")]);
        Outcome direct = Run(["solve", .. Orders, .. Records, .. Safely, "-o", PathOf("plan.json")]);

        Assert.Contains("Learned from 1,206 records of 30 days", converted.Error);
        Assert.Contains("72 stops from today's order times the ratio", converted.Error);
        Assert.Equal(direct.Output, Run(["solve", PathOf("learned.json"), .. Safely]).Output);
        Assert.Equal(direct.Cost, Run(["check", .. Orders, PathOf("plan.json"), .. Records, "--json"]).Cost);
        Outcome days = Run(["simulate", .. Orders, PathOf("plan.json"), .. Records, "--json"]);
        Assert.Equal(days.Output, Run("simulate", PathOf("learned.json"), PathOf("plan.json"), "--json").Output);
        Assert.InRange(days.Json.GetProperty("correlationByKind").GetProperty("traffic").GetDouble(), 0.1, 0.35);
    }

    [Fact]
    public void The_history_of_a_json_problem_takes_the_flags_of_a_table()
    {
        string records = Save("day;id;Zug\n2026-03-17;inn;1,500\n2026-03-17;forge;2", "records.csv");

        Outcome converted = Run(
            "convert", Save(Triangle), "--history", records, "--column", "history.delivery=Zug", "--decimal", "comma");

        Assert.Contains("1 id matched no stop, and only showed how stops vary: \"forge\"", converted.Error);
        Assert.InRange(Formats.ProblemFile.Parse(converted.Output).Stops[0].Delivery[""].Value.Likely, 1.4, 1.9);
    }

    [Fact]
    public void No_output_may_replace_a_history()
    {
        string records = Save("date,id,delivery\n2026-03-17,inn,4", "records.csv");

        Solve(Save(Triangle), "--history", records, "-o", records).AssertRefused("records.csv");
    }

    [Fact]
    public void A_backtest_shows_each_promise_beside_averages_and_padding()
    {
        string[] backtest =
            ["backtest", .. Orders, .. Records, "--from", "2026-02-09", "--service-level", "0.9", .. Briefly];

        Outcome outcome = Run([.. backtest, "-o", PathOf("test.json")]);

        Assert.Contains("5 days from 2026-02-09", outcome.Words);
        Assert.Contains("The promise of 0.9 was", outcome.Words);
        JsonElement figures = JsonElement.Parse(File.ReadAllText(PathOf("test.json")));
        JsonElement achieved = figures.GetProperty("levels")[0].GetProperty("achieved");
        Assert.InRange(achieved.GetProperty("share").GetDouble(), achieved.GetProperty("low").GetDouble(), 1);
        Assert.Equal(0, figures.GetProperty("averages").GetProperty("padding").GetDouble());
    }

    [Fact]
    public void A_backtest_needs_a_history() => Run("backtest", Save(Triangle)).AssertRefused("--history");

    [Fact]
    public void Solve_plans_for_a_correlation_and_simulate_takes_it_from_the_plan()
    {
        Solve(Save(Triangle), "--service-level", "0.9", "--correlation", "1", "-o", PathOf("plan.json"));

        Assert.Contains("with correlation 1", Run("simulate", PathOf("problem.json"), PathOf("plan.json")).Words);
    }

    [Fact]
    public void A_figure_that_takes_times_as_exact_says_so()
    {
        Assert.Contains(
            "takes travel times as exact. Give records with --history, or a guess with --travel-spread.",
            Run(["solve", .. Orders, .. Briefly]).Words);
        Assert.DoesNotContain("as exact", Run(["solve", .. Orders, .. Records, .. Briefly]).Words);
    }
}
