using System.CommandLine;
using Credence.Bench.Instances;
using Credence.Common;
using Credence.Formats;
using Credence.Methods;
using Credence.Methods.Hgsa;

namespace Credence.Bench.Papers;

/// <summary>Tables 7, 8, 10 and 11 of Saffarian, Niksirat and Kazemi (2021).</summary>
internal static class SaffarianCommand
{
    private const int ScenarioDraws = 1000;
    private const string Never = "∞";

    /// <summary>Table 10's runs get this share of the time, since half of them would never end.</summary>
    private const double CoolingShare = 0.3;

    private static readonly double[] Temperatures = [20, 50, 200, 400];

    /// <summary>Two of the paper's figures cannot be read in our copy.</summary>
    private static readonly (double Level, Ranking Ranking, string Paper)[] Tables7And8 =
    [
        (0.7, Ranking.Yager1, "275.6"), (0.9, Ranking.Yager1, ""), (0.7, Ranking.Adamo1, ""),
        (0.7, Ranking.Adamo2, "336.64"), (0.7, Ranking.Yager2, "288.4"),
    ];

    private static readonly string[][] Table10 =
    [
        ["635098.76", Never, Never, Never], ["560.32", "334193.1", Never, Never], ["70.23", "90.14", "111.65", "178.9"],
        ["57.36", "78.43", "105.26", "140.76"], ["49.92", "70.99", "104.12", "135.7"],
        ["43.93", "64.79", "78.44", "128.04"],
    ];

    private static readonly (string First, string Second, double Cost, double Scenario)[] Table11 =
    [
        ("p01", "p01", 1144.104, 1163.43), ("p01", "p02", 1043.231, 1059.681), ("p01", "p03", 1213.681, 1204.414),
        ("p02", "p02", 917.002, 893.438), ("p02", "p03", 1079.525, 1115.214), ("p03", "p03", 1226.596, 1268.121),
    ];

    public static Command Create()
    {
        Argument<string> data = new("data") { Description = "The folder that holds cordeau-mdvrp" };
        Option<string> example = new("--example")
        {
            Description = "The paper's small example",
            DefaultValueFactory = _ => Path.Combine(AppContext.BaseDirectory, "two-periods.json"),
        };
        Command command = new("saffarian", "The hgsa method against its paper and the engine") { data, example };
        SolveFlags flags = new(command, seconds: 6);
        command.SetAction(parsed =>
        {
            Instance[] sources = [.. Instance.In(Path.Combine(parsed.GetRequiredValue(data), "cordeau-mdvrp"))];
            Problem small = ProblemFile.Read(parsed.GetRequiredValue(example));
            SolveOptions options = flags.Options(parsed);
            Print(
                ["credibility, ranking", "paper", "optimum", "hgsa", "engine", "seconds"],
                flags.Run(parsed, Tables7And8, row => Example(
                    small with { Credibility = row.Level, Ranking = row.Ranking }, row.Paper, options)));
            Print(
                ["cooling", .. Temperatures.SelectMany(first => new[] { $"paper from {first}", $"hgsa from {first}" })],
                flags.Run(parsed, Enum.GetValues<CoolingSchedule>(), schedule =>
                    Cooling(small, schedule, options with { Time = options.Time * CoolingShare })));
            Print(
                ["periods", "paper", "its scenario", "its error", "hgsa", "scenario", "error", "engine", "seconds"],
                flags.Run(parsed, Table11, string[] (row) =>
                [
                    $"{row.First}, {row.Second}", $"{row.Cost:F1}", $"{row.Scenario:F1}", Error(row.Cost, row.Scenario),
                    .. Benchmark(ProblemGenerator.Saffarian([Read(row.First), Read(row.Second)]), options),
                ]));

            Problem Read(string name) => PaperInstances.Find(sources, name).Read();
        });
        return command;
    }

    private static void Print(string[] headings, IEnumerable<string[]> rows)
    {
        Table table = new(headings);
        foreach (string[] row in rows)
        {
            table.Row(row);
        }
    }

    private static string[] Example(Problem problem, string paper, SolveOptions options)
    {
        Comparison comparison = Comparison.Run(problem, new HgsaMethod(), options);
        return
        [
            $"{problem.Credibility}, {problem.Ranking}", paper, Comparison.Optimum(problem, options, Cost),
            Cost(comparison.Method), Cost(comparison.Engine), $"{comparison.Seconds:F1}",
        ];
    }

    /// <summary>The paper's measure: generations times seconds, until the run converges.</summary>
    private static string[] Cooling(Problem problem, CoolingSchedule schedule, SolveOptions options) =>
    [
        $"{schedule}",
        .. Temperatures.Zip(Table10[(int)schedule]).SelectMany(cell =>
        {
            HgsaMethod method = new() { Cooling = schedule, InitialTemperature = cell.First };
            SearchReport? report = Solver.Solve(problem, options with { Method = method }).Search;
            return new[]
            {
                cell.Second,
                report?.Figures["converged"] == 1 ? $"{report.Iterations * report.Elapsed.TotalSeconds:F1}" : Never,
            };
        }),
    ];

    private static string[] Benchmark(Problem problem, SolveOptions options)
    {
        Comparison comparison = Comparison.Run(problem, new HgsaMethod(), options);
        Problem drawn = new Scenario(ScenarioDraws, new RandomNumberGenerator(options.Seed, 0)).Of(problem);
        CheckedPlan scenario = Solver.Solve(drawn, options with { Method = new HgsaMethod() });
        return
        [
            Cost(comparison.Method), Cost(scenario), Error(comparison.Method.Cost.Total, scenario.Cost.Total),
            Cost(comparison.Engine), $"{comparison.Seconds:F1}",
        ];
    }

    private static string Cost(CheckedPlan plan) => Comparison.Cell(plan, $"{plan.Cost.Total:F1}");

    private static string Error(double cost, double scenario) => $"{100 * Math.Abs(cost - scenario) / scenario:F2}%";
}
