using System.CommandLine;
using Credence.Bench.Instances;
using Credence.Methods;

namespace Credence.Bench.Papers;

/// <summary>Table 7 of Nadizadeh (2017), beside our build of its method and the default engine.</summary>
internal static class NadizadehCommand
{
    /// <summary>The paper's best costs for CMT1 to CMT14.</summary>
    private static readonly double[] Published =
    [
        524.61, 835.26, 826.14, 1061.39, 1351.36, 555.43, 909.68,
        865.94, 1173.56, 1455.36, 1050.36, 819.56, 1560.39, 866.37,
    ];

    public static Command Create()
    {
        Argument<string> data = new("data") { Description = "The folder that holds cmt" };
        Command command = new("nadizadeh", "kmeans-aco against its paper's Table 7") { data };
        SolveFlags flags = new(command, seconds: 6);
        command.SetAction(parsed =>
        {
            Instance[] instances = PaperInstances.Named(
                parsed.GetRequiredValue(data), "cmt", Published.Select((_, index) => $"CMT{index + 1}"));
            SolveOptions options = flags.Options(parsed);
            Print(flags.Run(parsed, instances.Zip(Published), each => Solve(each.First, each.Second, options)));
        });
        return command;
    }

    private static Result Solve(Instance instance, double published, SolveOptions options)
    {
        Problem problem = instance.Read();
        KMeansAcoMethod untilTimeEnds = new() { Restarts = int.MaxValue };
        CheckedPlan ours = PaperInstances.SolveWhole(problem, options with { Method = untilTimeEnds });
        CheckedPlan engine = PaperInstances.SolveWhole(problem, options);
        return new Result(instance, [published, ours.Cost.Total, engine.Cost.Total], ours.Search?.Iterations ?? 0);
    }

    private static void Print(IEnumerable<Result> results)
    {
        Table table = new("problem", "best known", "paper", "gap", "kmeans-aco", "gap", "default", "gap", "restarts");
        List<Result> all = [];
        foreach (Result result in results)
        {
            all.Add(result);
            Row(
                result.Instance.Name,
                $"{result.Instance.BestCost:F2}",
                solver => [$"{result.Costs[solver]:F2}", $"{result.Gap(solver):F2}%"],
                $"{result.Restarts:N0}");
        }

        Row("mean", "", solver => ["", $"{all.Average(result => result.Gap(solver)):F2}%"], "");
        Row("at best known", "", solver => [$"{all.Count(result => result.Gap(solver) == 0)} of {all.Count}", ""], "");

        void Row(string name, string bestKnown, Func<int, string[]> cells, string restarts) =>
            table.Row([name, bestKnown, .. cells(0), .. cells(1), .. cells(2), restarts]);
    }

    /// <summary>The costs are the paper's, our build's and the engine's.</summary>
    private sealed record Result(Instance Instance, double[] Costs, long Restarts)
    {
        /// <summary>In percent. The best known costs have two decimals, so no more are compared.</summary>
        public double Gap(int solver) => 100 * ((Math.Round(Costs[solver], 2) / Instance.BestCost) - 1);
    }
}
