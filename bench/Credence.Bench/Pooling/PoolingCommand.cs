using System.CommandLine;
using Credence.Bench.Gaps;
using Credence.Bench.Papers;

namespace Credence.Bench.Pooling;

/// <summary>Sets the service level and the expected cost against padding, with equal time for each solve.</summary>
internal static class PoolingCommand
{
    public static Command ForLoads() => Create("pooling-loads", "uncertain demands", seconds: 5, (data, run) =>
    {
        Instance[] instances =
        [
            .. PaperInstances.Named(data, "cmt", "CMT2", "CMT3", "CMT5"),
            .. PaperInstances.Named(data, "x", "X-n200-k36", "X-n303-k21", "X-n401-k29"),
        ];
        SolveOptions options = run.Effort.Options(run.Parsed);
        LoadResult[] results = [.. run.Effort.Run(run.Parsed, instances, each => CompareLoads(each, options))];
        PrintServiceLevel(results);
        PrintExpectedCost(results);
    });

    public static Command ForWindows() => Create("pooling-windows", "uncertain times", seconds: 3, (data, run) =>
    {
        IEnumerable<Instance> instances =
            PaperInstances.Named(data, "solomon", "C105", "C205", "R105", "R205", "RC105", "RC205");
        SolveOptions options = run.Effort.Options(run.Parsed);
        PrintWindows([.. run.Effort.Run(run.Parsed, instances, each => CompareWindows(each, options))]);
    });

    private static Command Create(
        string name, string subject, double seconds, Action<string, (Effort Effort, ParseResult Parsed)> measure)
    {
        Argument<string> data = new("data") { Description = "The folder that holds the sets cmt, x and solomon" };
        Command command = new(name, $"What pooling risk saves over padding, with {subject}") { data };
        Effort effort = new(command, seconds);
        command.SetAction(parsed => measure(parsed.GetRequiredValue(data), (effort, parsed)));
        return command;
    }

    private static LoadResult CompareLoads(Instance instance, SolveOptions options)
    {
        Problem problem = UncertainProblems.WithUncertainDemand(instance.Read());
        Trial[] levels = Trial.AtLevels(problem, options, firstTwentieth: 10);

        // More padding only costs more, so the first that is safe is the cheapest.
        Trial padded = Enumerable.Range(1, 20)
            .Select(step => Trial.Of(step / 20.0, UncertainProblems.Padded(problem, step / 20.0), problem, options))
            .First(trial => trial.IsSafe);
        return new LoadResult(
            instance.Name,
            Trial.Of(0, problem, problem, options with { ServiceLevel = Trial.ServiceLevel }),
            Trial.CheapestSafe(levels),
            padded,
            Trial.Of(0, problem, problem, options with { MinimizeExpectedCost = true }),
            levels.OrderBy(level => level.Days.ExpectedCost.Value).First());
    }

    private static (string Name, Trial Pooled, Trial Level) CompareWindows(Instance instance, SolveOptions options)
    {
        Problem problem = UncertainProblems.WithUncertainTravel(instance.Read());
        Trial pooled = Trial.Of(0, problem, problem, options with { ServiceLevel = Trial.ServiceLevel });
        return (instance.Name, pooled, Trial.CheapestSafe(Trial.AtLevels(problem, options, firstTwentieth: 10)));
    }

    private static void PrintServiceLevel(LoadResult[] results)
    {
        Table table =
            new("service level", "distance", "worst route fails", "safe level", "saving", "safe padding", "saving");
        foreach ((string name, Trial pooled, Trial level, Trial padded, _, _) in results)
        {
            table.Row(
                Label(name, pooled), $"{pooled.Cost:F1}", $"{100 * pooled.WorstRisk:F2}%", $"{level.Setting}",
                $"{Trial.Saving(pooled.Cost, level.Cost):F2}%",
                $"{100 * padded.Setting:F0}%",
                $"{Trial.Saving(pooled.Cost, padded.Cost):F2}%");
        }

        table.Row(
            "mean", "", "", "", $"{results.Average(each => Trial.Saving(each.Pooled.Cost, each.SafeLevel.Cost)):F2}%",
            "", $"{results.Average(each => Trial.Saving(each.Pooled.Cost, each.Padded.Cost)):F2}%");
    }

    private static void PrintExpectedCost(LoadResult[] results)
    {
        Table table = new("expected cost", "minimised", "best level", "at that level", "saving");
        foreach (LoadResult result in results)
        {
            table.Row(
                Label(result.Name, result.Thrifty),
                $"{result.Thrifty.Days.ExpectedCost.Value:F1}",
                $"{result.BestLevel.Setting}",
                $"{result.BestLevel.Days.ExpectedCost.Value:F1}",
                $"{result.ExpectedSaving:F2}%");
        }

        table.Row("mean", "", "", "", $"{results.Average(result => result.ExpectedSaving):F2}%");
    }

    private static void PrintWindows((string Name, Trial Pooled, Trial Level)[] results)
    {
        Table table = new("windows", "stops", "distance", "worst window met", "safe level", "saving");
        foreach ((string name, Trial pooled, Trial level) in results)
        {
            table.Row(
                Label(name, pooled),
                $"{pooled.Days.Plan.Problem.Stops.Count}",
                $"{pooled.Cost:F1}",
                $"{100 * (1 - pooled.WorstRisk):F2}%",
                $"{level.Setting}", $"{Trial.Saving(pooled.Cost, level.Cost):F2}%");
        }

        table.Row(
            "mean", "", "", "", "", $"{results.Average(each => Trial.Saving(each.Pooled.Cost, each.Level.Cost)):F2}%");
    }

    /// <summary>A plan that leaves stops out must not pass for a cheap one.</summary>
    private static string Label(string name, Trial trial) => trial.Days.Plan.IsComplete ? name : $"{name} (partial)";

    private sealed record LoadResult(
        string Name, Trial Pooled, Trial SafeLevel, Trial Padded, Trial Thrifty, Trial BestLevel)
    {
        public double ExpectedSaving =>
            Trial.Saving(Thrifty.Days.ExpectedCost.Value, BestLevel.Days.ExpectedCost.Value);
    }
}
