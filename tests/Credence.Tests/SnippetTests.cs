using System.Text.RegularExpressions;
using Credence.Formats;

namespace Credence.Tests;

/// <summary>The C# in the README and the library's page, word for word.</summary>
public partial class SnippetTests
{
    [Fact]
    public void The_first_program_serves_both_stops_on_one_route()
    {
        Problem problem = new(
            depots: [new Depot("yard", Place.LatLon(52.09, 5.12))],
            vehicles: [new VehicleType("van") { Count = 2, Capacity = 100 }],
            stops:
            [
                new Stop("cafe", Place.LatLon(52.11, 5.06)) { Delivery = new Estimate(40, 45, 60) },
                new Stop("school", Place.LatLon(52.06, 5.18)) { Delivery = 30, Window = new(480, 570) },
            ]);

        CheckedPlan plan = Solver.Solve(problem);
        foreach (Visit visit in plan.Routes.SelectMany(route => route.Visits))
        {
            Console.WriteLine($"{visit.Stop.Id} at minute {visit.Begin:F0}");
        }

        Assert.Equal(2, Assert.Single(plan.Routes).Visits.Count);
    }

    [Fact]
    public void A_plan_for_a_service_level_is_solved_checked_and_simulated()
    {
        var (path, cancellation) = (Repository.PathOf("examples", "bakery.json"), CancellationToken.None);

        Problem problem = ProblemFile.Read(path);
        SolveOptions options = new() { Time = TimeSpan.FromSeconds(1), ServiceLevel = 0.95 };
        Progress<SolveProgress> progress = new(best => Console.WriteLine($"{best.Fraction:P0}: {best.Cost:F2}"));
        CheckedPlan plan = Solver.Solve(problem, options, progress, cancellation);

        CheckedPlan onWorstDay = Checker.Check(problem, plan.Plan with { Credibility = 1 });
        Simulation days = Simulator.Simulate(plan, new SimulationOptions { Correlation = 0.3 });

        Assert.Equal((true, false), (plan.IsValid, onWorstDay.IsValid));
        Assert.Equal(plan.Routes.Count, days.Routes.Count);
    }

    [Fact]
    public void Estimates_are_learned_from_records_and_the_promise_is_tested_on_them()
    {
        var recordsPath = Repository.PathOf("examples", "history.csv");
        var problem = ProblemFile.Read(
            Repository.PathOf("examples", "orders.csv"),
            new() { Vehicles = 4, Capacity = 700, Sheets = new() { Depot = "48.2,11.6" } });

        History history = HistoryFile.Read(recordsPath, problem);
        LearnedProblem learned = Learner.Learn(problem, history);
        Backtest backtest = Backtester.Run(problem, history, new() { ServiceLevels = [0.95], Iterations = 200 });
        Console.WriteLine($"{backtest.Levels[0].Achieved.Share:P0} held");

        Assert.All(learned.Problem.Stops, stop => Assert.NotEmpty(stop.Delivery["kg"].Value.Quantiles));
        Assert.InRange(backtest.Levels[0].Achieved.Share, 0.9, 1);
    }

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/library.md")]
    public void Each_snippet_of_a_page_stands_in_this_file(string page)
    {
        var source = Squashed(File.ReadAllText(Repository.PathOf("tests", "Credence.Tests", "SnippetTests.cs")));
        var snippets = CodeBlock().Matches(File.ReadAllText(Repository.PathOf(page)));

        Assert.NotEmpty(snippets);
        Assert.All(snippets, snippet => Assert.Contains(Squashed(snippet.Groups["code"].Value), source));
    }

    private static string Squashed(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));

    [GeneratedRegex(@"```csharp\s+(using \w+;\s+)*(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();
}
