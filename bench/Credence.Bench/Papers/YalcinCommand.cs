using System.CommandLine;
using Credence.Bench.Instances;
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
        SolveFlags flags = new(command, seconds: 10);
        command.SetAction(parsed =>
        {
            List<Case> cases = [.. Cmt([.. Instance.In(Path.Combine(parsed.GetRequiredValue(data), "cmt"))])];
            if (parsed.GetValue(ceramics) is { } path)
            {
                // The best known is the paper's own routes, priced by the file's road table.
                cases.Add(new Case("ceramics", ProblemFile.Read(path), BestKnown: 20_378, Paper: 20_374, Vehicles: 25));
            }

            Table table = new("problem", "best known", "paper", "gap", "fmop", "gap", "default", "gap", "seconds");
            foreach (string[] row in flags.Run(parsed, cases, each => Row(each, flags.Options(parsed))))
            {
                table.Row(row);
            }
        });
        return command;
    }

    private static IEnumerable<Case> Cmt(Instance[] instances) =>
        from row in Table2
        let instance = PaperInstances.Find(instances, row.Name)
        select new Case(row.Name, instance.Read(), instance.BestCost, row.Distance, row.Vehicles);

    private static string[] Row(Case each, SolveOptions options)
    {
        Comparison comparison = Comparison.Run(each.Problem, new FmopMethod { Clusters = each.Vehicles }, options);
        return
        [
            each.Name, $"{each.BestKnown:F2}", $"{each.Paper:F2}", Gap(each.Paper),
            .. Cells(comparison.Method), .. Cells(comparison.Engine), $"{comparison.Seconds:F1}",
        ];

        string[] Cells(CheckedPlan plan) => [Comparison.Cell(plan, $"{plan.Distance:F2}"), Gap(plan.Distance)];
        string Gap(double distance) => $"{(100 * distance / each.BestKnown) - 100:0.00;-0.00;0.00}%";
    }

    private sealed record Case(string Name, Problem Problem, double BestKnown, double Paper, int Vehicles);
}
