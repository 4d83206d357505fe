using System.CommandLine;
using System.Diagnostics;
using Credence.Bench.Instances;

namespace Credence.Bench.Gaps;

/// <summary>Solves folders of benchmark problems, and prints how far the plans lie above the best known.</summary>
internal static class GapsCommand
{
    public static Command Create()
    {
        Option<bool> endAnywhere = new("--end-any") { Description = "Let routes end at any depot" };
        Command command = new("gaps", "Gaps to the best known plans") { endAnywhere };
        InstanceFlags instanceFlags = new(command);
        SolveFlags flags = new(command, seconds: 10);
        command.SetAction(parsed =>
        {
            foreach (string folder in instanceFlags.Folders(parsed))
            {
                IEnumerable<(Instance Instance, int Seed)> runs =
                    from instance in instanceFlags.In(folder, parsed)
                    from seed in Enumerable.Range(1, instanceFlags.Seeds(parsed))
                    select (instance, seed);
                SolveOptions options = flags.Options(parsed);
                IEnumerable<Result> results = flags.Run(parsed, runs, run =>
                    Solve(run.Instance, options with { Seed = run.Seed }, parsed.GetValue(endAnywhere)));
                Print(new DirectoryInfo(folder).Name, results.Chunk(instanceFlags.Seeds(parsed)));
            }
        });
        return command;
    }

    private static Result Solve(Instance instance, SolveOptions options, bool endAnywhere)
    {
        Stopwatch clock = Stopwatch.StartNew();
        Problem problem = instance.Read(endAnywhere);
        TimeSpan? left = options.Time > clock.Elapsed ? options.Time - clock.Elapsed : TimeSpan.Zero;
        CheckedPlan solved = Solver.Solve(problem, options with { Time = left });
        CheckedPlan plan = Checker.Check(problem, solved.Plan);
        double stepsPerSecond = (solved.Search?.Iterations ?? 0) / clock.Elapsed.TotalSeconds;
        return plan.IsValid
            ? new Result(instance, plan.Cost.Total, plan.Routes.Count, plan.RequiredLeftOut, stepsPerSecond)
            : throw new InvalidOperationException($"{instance.Name}: {plan.Violations[0].Message}.");
    }

    private static void Print(string set, IEnumerable<Result[]> byInstance)
    {
        Table table = new(set, "best known", "mean cost", "gap", "vehicles", "best known", "left out", "steps/s");
        List<Result[]> all = [];
        foreach (Result[] runs in byInstance)
        {
            all.Add(runs);
            Row(
                runs[0].Instance.Name,
                $"{runs[0].Instance.BestCost:F2}",
                $"{runs.Average(run => run.Cost):F2}",
                [runs]);
        }

        if (all.Count > 0)
        {
            Row($"all {all.Count}", "", "", all);
        }

        void Row(string name, string bestKnown, string cost, List<Result[]> rows) => table.Row(
            name,
            bestKnown,
            cost,
            $"{rows.Average(runs => runs.Average(run => run.Instance.GapOf(run.Cost))):F3}%",
            $"{rows.Sum(runs => runs.Average(run => run.Routes)):0.#}",
            rows[0][0].Instance.BestVehicles is null ? "" : $"{rows.Sum(runs => runs[0].Instance.BestVehicles)}",
            $"{rows.Sum(runs => runs.Average(run => run.LeftOut)):0.#}",
            $"{rows.Average(runs => runs.Average(run => run.StepsPerSecond)):N0}");
    }

    private sealed record Result(Instance Instance, double Cost, int Routes, int LeftOut, double StepsPerSecond);
}
