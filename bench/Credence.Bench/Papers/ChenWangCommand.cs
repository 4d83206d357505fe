using System.CommandLine;
using Credence.Bench.Instances;
using Credence.Methods;

namespace Credence.Bench.Papers;

/// <summary>Tables 2 to 4 of Chen and Wang (2013), on problems made by their recipe, since theirs are lost.</summary>
internal static class ChenWangCommand
{
    private const int LargeStops = 100;

    private static readonly double[] Levels = [0.5, 0.8, 1];

    /// <summary>The paper's vehicles and distance at each level: Table 2, and Table 3's first of each class.</summary>
    private static readonly Dictionary<string, (int Vehicles, double Distance)[]> Paper = new()
    {
        ["rcdp0501"] = [(3, 220.15), (3, 220.15), (3, 220.15)],
        ["rcdp0504"] = [(2, 214.57), (2, 219.88), (2, 223.44)],
        ["rcdp0507"] = [(2, 211.83), (2, 241.92), (3, 242.19)],
        ["cdp101"] = [(10, 860.11), (11, 1019.98), (12, 1135.78)],
        ["cdp201"] = [(3, 591.56), (4, 745.14), (4, 872.22)],
        ["rdp101"] = [(18, 1625.57), (20, 1697.06), (20, 1744.04)],
        ["rdp201"] = [(4, 1322.65), (4, 1371.17), (5, 1269.46)],
        ["rcdp101"] = [(16, 1671.61), (18, 1768.74), (18, 1825.74)],
        ["rcdp201"] = [(4, 1637.64), (5, 1396.22), (5, 1547.09)],
    };

    private static readonly (int Vehicles, double Distance)[] Table4 = [(431, 58403.47), (487, 61487.33), (518, 64416)];

    public static Command Create()
    {
        Argument<string> data = new("data") { Description = "The folder that holds wang-chen" };
        Option<bool> all = new("--all") { Description = "All 56 large problems, and not the first of each class" };
        Command command = new("chen-wang", "The coevolution method against its paper and the engine") { data, all };
        SolveFlags flags = new(command, seconds: 4);
        command.SetAction(parsed =>
        {
            Instance[] sources = [.. Instance.In(Path.Combine(parsed.GetRequiredValue(data), "wang-chen"))];
            SolveOptions options = flags.Options(parsed);
            ILookup<bool, Instance> named =
                Paper.Keys.Select(name => PaperInstances.Find(sources, name)).ToLookup(IsLarge);
            Table small = new("5 customers", "credibility", "paper", "optimum", "coevolution", "engine", "seconds");
            foreach (string[] row in flags.Run(parsed, Cases(named[false]), each => Small(each, options)))
            {
                small.Row(row);
            }

            Case[] cases = [.. Cases(parsed.GetValue(all) ? sources.Where(IsLarge) : named[true])];
            PrintLarge(flags.Run(parsed, cases, each => (each, each.Run(options))), parsed.GetValue(all));
        });
        return command;
    }

    private static bool IsLarge(Instance source) => source.Read().Stops.Count == LargeStops;

    private static IEnumerable<Case> Cases(IEnumerable<Instance> sources) =>
        sources.SelectMany(source => Levels.Select((level, index) =>
            new Case(source.Name, index, ProblemGenerator.ChenWang(source.Read()) with { Credibility = level })));

    private static string[] Small(Case small, SolveOptions options)
    {
        Comparison comparison = small.Run(options);
        return
        [
            small.Name, $"{Levels[small.Level]}", Cell(small.Published),
            Comparison.Optimum(small.Problem, options, Cell),
            Cell(comparison.Method), Cell(comparison.Engine), $"{comparison.Seconds:F1}",
        ];
    }

    private static void PrintLarge(IEnumerable<(Case Case, Comparison Comparison)> results, bool areAll)
    {
        Table table = new("100 customers", "credibility", "paper", "coevolution", "engine");
        List<(Case Case, Comparison Comparison)> done = [];
        foreach ((Case large, Comparison comparison) in results)
        {
            done.Add((large, comparison));
            table.Row(
                large.Name, $"{Levels[large.Level]}", Cell(large.Published),
                Cell(comparison.Method), Cell(comparison.Engine));
        }

        foreach (IGrouping<int, (Case Case, Comparison Comparison)> level in done.GroupBy(each => each.Case.Level))
        {
            table.Row(
                "total",
                $"{Levels[level.Key]}",
                Cell(areAll ? Table4[level.Key] : Total(level.Select(each => each.Case.Published.GetValueOrDefault()))),
                Cell(Total(level.Select(each => Figures(each.Comparison.Method)))),
                Cell(Total(level.Select(each => Figures(each.Comparison.Engine)))));
        }
    }

    private static (int Vehicles, double Distance) Figures(CheckedPlan plan) => (plan.Routes.Count, plan.Distance);

    private static (int Vehicles, double Distance) Total(IEnumerable<(int Vehicles, double Distance)> figures) =>
        figures.Aggregate((sum, each) => (sum.Vehicles + each.Vehicles, sum.Distance + each.Distance));

    private static string Cell(CheckedPlan plan) => Comparison.Cell(plan, Cell(Figures(plan)));

    private static string Cell((int Vehicles, double Distance)? figures) =>
        figures is (int vehicles, double distance) ? $"{vehicles} / {distance:F2}" : "";

    /// <summary>A problem at one of the levels, which is given by its position.</summary>
    private sealed record Case(string Name, int Level, Problem Problem)
    {
        public (int Vehicles, double Distance)? Published => Paper.GetValueOrDefault(Name)?[Level];

        public Comparison Run(SolveOptions options) => Comparison.Run(Problem, new CoevolutionMethod(), options);
    }
}
