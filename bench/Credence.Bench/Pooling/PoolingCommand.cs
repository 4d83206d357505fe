using System.CommandLine;
using Credence.Bench.Instances;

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
        SolveOptions options = run.Flags.Options(run.Parsed);
        LoadResult[] results = [.. run.Flags.Run(run.Parsed, instances, each => CompareLoads(each, options))];
        PrintServiceLevel(results);
        PrintExpectedCost(results);
    });

    public static Command ForWindows() => Create("pooling-windows", "uncertain times", seconds: 3, (data, run) =>
    {
        IEnumerable<Instance> instances =
            PaperInstances.Named(data, "solomon", "C105", "C205", "R105", "R205", "RC105", "RC205");
        SolveOptions options = run.Flags.Options(run.Parsed);
        PrintWindows([.. run.Flags.Run(run.Parsed, instances, each => CompareWindows(each, options))]);
    });

    private static Command Create(
        string name, string subject, double seconds, Action<string, (SolveFlags Flags, ParseResult Parsed)> measure)
    {
        Argument<string> data = new("data") { Description = "The folder that holds the sets cmt, x and solomon" };
        Command command = new(name, $"What pooling risk saves over padding, with {subject}") { data };
        SolveFlags flags = new(command, seconds);
        command.SetAction(parsed => measure(parsed.GetRequiredValue(data), (flags, parsed)));
        return command;
    }

    private static LoadResult CompareLoads(Instance instance, SolveOptions options)
    {
        Problem problem = UncertainProblems.WithUncertainDemand(instance.Read());
        SimulatedPlan[] levels = SimulatedPlan.AtLevels(problem, options, firstTwentieth: 10);

        // More padding only costs more, so the first that is safe is the cheapest.
        SimulatedPlan padded = Enumerable.Range(1, 20)
            .Select(step => step / 20.0)
            .Select(share => SimulatedPlan.Of(share, UncertainProblems.Padded(problem, share), problem, options))
            .First(plan => plan.IsSafe);
        return new LoadResult(
            instance.Name,
            SimulatedPlan.Of(0, problem, problem, options with { ServiceLevel = SimulatedPlan.ServiceLevel }),
            SimulatedPlan.CheapestSafe(levels),
            padded,
            SimulatedPlan.Of(0, problem, problem, options with { MinimizeExpectedCost = true }),
            levels.OrderBy(level => level.Simulation.ExpectedCost.Value).First());
    }

    private static (string Name, SimulatedPlan Pooled, SimulatedPlan Level) CompareWindows(
        Instance instance, SolveOptions options)
    {
        Problem problem = UncertainProblems.WithUncertainTravel(instance.Read());
        SimulatedPlan pooled =
            SimulatedPlan.Of(0, problem, problem, options with { ServiceLevel = SimulatedPlan.ServiceLevel });
        SimulatedPlan[] levels = SimulatedPlan.AtLevels(problem, options, firstTwentieth: 10);
        return (instance.Name, pooled, SimulatedPlan.CheapestSafe(levels));
    }

    private static void PrintServiceLevel(LoadResult[] results)
    {
        Table table =
            new("service level", "distance", "worst route fails", "safe level", "saving", "safe padding", "saving");
        foreach ((string name, SimulatedPlan pooled, SimulatedPlan level, SimulatedPlan padded, _, _) in results)
        {
            table.Row(
                Label(name, pooled), $"{pooled.Cost:F1}", $"{100 * pooled.WorstRisk:F2}%", $"{level.Setting}",
                $"{SimulatedPlan.Saving(pooled.Cost, level.Cost):F2}%",
                $"{100 * padded.Setting:F0}%",
                $"{SimulatedPlan.Saving(pooled.Cost, padded.Cost):F2}%");
        }

        table.Row(
            "mean", "", "", "",
            $"{results.Average(each => SimulatedPlan.Saving(each.Pooled.Cost, each.SafeLevel.Cost)):F2}%",
            "", $"{results.Average(each => SimulatedPlan.Saving(each.Pooled.Cost, each.Padded.Cost)):F2}%");
    }

    private static void PrintExpectedCost(LoadResult[] results)
    {
        Table table = new("expected cost", "minimised", "best level", "at that level", "saving");
        foreach (LoadResult result in results)
        {
            table.Row(
                Label(result.Name, result.LeastExpected),
                $"{result.LeastExpected.Simulation.ExpectedCost.Value:F1}",
                $"{result.BestLevel.Setting}",
                $"{result.BestLevel.Simulation.ExpectedCost.Value:F1}",
                $"{result.ExpectedSaving:F2}%");
        }

        table.Row("mean", "", "", "", $"{results.Average(result => result.ExpectedSaving):F2}%");
    }

    private static void PrintWindows((string Name, SimulatedPlan Pooled, SimulatedPlan Level)[] results)
    {
        Table table = new("windows", "stops", "distance", "worst window met", "safe level", "saving");
        foreach ((string name, SimulatedPlan pooled, SimulatedPlan level) in results)
        {
            table.Row(
                Label(name, pooled),
                $"{pooled.Simulation.Plan.Problem.Stops.Count}",
                $"{pooled.Cost:F1}",
                $"{100 * (1 - pooled.WorstRisk):F2}%",
                $"{level.Setting}", $"{SimulatedPlan.Saving(pooled.Cost, level.Cost):F2}%");
        }

        table.Row(
            "mean", "", "", "", "",
            $"{results.Average(each => SimulatedPlan.Saving(each.Pooled.Cost, each.Level.Cost)):F2}%");
    }

    /// <summary>A plan that leaves stops out must not pass for a cheap one.</summary>
    private static string Label(string name, SimulatedPlan plan) =>
        plan.Simulation.Plan.IsComplete ? name : $"{name} (partial)";

    private sealed record LoadResult(
        string Name, SimulatedPlan Pooled, SimulatedPlan SafeLevel, SimulatedPlan Padded, SimulatedPlan LeastExpected,
        SimulatedPlan BestLevel)
    {
        public double ExpectedSaving =>
            SimulatedPlan.Saving(LeastExpected.Simulation.ExpectedCost.Value, BestLevel.Simulation.ExpectedCost.Value);
    }
}
