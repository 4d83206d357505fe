using System.CommandLine;
using Credence.Bench.Gaps;
using Credence.Formats;
using Credence.Methods;

namespace Credence.Bench.Papers;

/// <summary>Yalcin and Erginel's Table 2 and their company case: the paper, fmop and the default engine.</summary>
internal static class YalcinCommand
{
    /// <summary>The table's distances. It gives no numbers of vehicles, so these are the best known plans'.</summary>
    private static readonly (string Name, double Distance, int Vehicles)[] Table2 =
    [
        ("CMT1", 537.34, 5),
        ("CMT2", 869.26, 10),
        ("CMT3", 854.82, 8),
        ("CMT4", 1073.43, 12),
        ("CMT5", 1359.62, 17),
        ("CMT11", 1053.83, 7),
        ("CMT12", 815.24, 10),
    ];

    public static Command Create()
    {
        Argument<string> data = new("data") { Description = "The folder that holds cmt" };
        Argument<string?> ceramics = new("ceramics")
        {
            Description = "The company case as a problem file; left out unless given",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Command command = new("yalcin", "Yalcin and Erginel's results, fmop and the default engine") { data, ceramics };
        Effort effort = new(command, seconds: 10);
        command.SetAction(parsed =>
        {
            List<Case> cases = [.. Cmt(Path.Combine(parsed.GetRequiredValue(data), "cmt"))];
            if (parsed.GetValue(ceramics) is { } path)
            {
                // The best known is the paper's own routes, priced by the file's road table.
                cases.Add(new Case("ceramics", ProblemFile.Read(path), BestKnown: 20_378, Paper: 20_374, Vehicles: 25));
            }

            IEnumerable<(Problem Problem, SolveMethod? Method)> runs =
                from each in cases
                from method in new[] { new FmopMethod { Clusters = each.Vehicles }, null }
                select (each.Problem, (SolveMethod?)method);
            IEnumerable<CheckedPlan> plans = effort.Run(parsed, runs, run =>
                Solver.Solve(run.Problem, effort.Options(parsed) with { Method = run.Method }));
            Print(cases.Zip(plans.Chunk(2)));
        });
        return command;
    }

    private static IEnumerable<Case> Cmt(string folder) =>
        from row in Table2
        let instance = Instance.In(folder).FirstOrDefault(each => each.Name == row.Name)
            ?? throw new InputException(folder, $"its best-known.csv does not list {row.Name}; add it.")
        select new Case(row.Name, instance.Read(), instance.BestCost, row.Distance, row.Vehicles);

    private static void Print(IEnumerable<(Case Case, CheckedPlan[] Plans)> results)
    {
        Table table = new("problem", "best known", "paper", "gap", "fmop", "gap", "default", "gap");
        foreach ((Case each, CheckedPlan[] plans) in results)
        {
            table.Row([each.Name, $"{each.BestKnown:F2}", .. Cells(each.Paper), .. plans.SelectMany(Result)]);

            string[] Result(CheckedPlan plan) => plan.IsComplete ? Cells(plan.Distance) : ["partial", ""];
            string[] Cells(double distance) => [$"{distance:F2}", $"{(100 * distance / each.BestKnown) - 100:F2}%"];
        }
    }

    private sealed record Case(string Name, Problem Problem, double BestKnown, double Paper, int Vehicles);
}
