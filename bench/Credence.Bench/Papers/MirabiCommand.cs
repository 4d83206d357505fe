using System.CommandLine;
using System.Globalization;
using Credence.Bench.Instances;
using Credence.Methods;

namespace Credence.Bench.Papers;

/// <summary>
/// Tables 1 and 2 of Mirabi, Shokri and Sadeghieh (2016), beside our build of its method and the default engine.
/// </summary>
internal static class MirabiCommand
{
    /// <summary>The paper's totals. It has none for fuzzy c-means on pr18.</summary>
    private static readonly (string Name, Totals Totals)[] Published =
    [
        ("pr01", new(1052, 1106, 1249, 1088)),
        ("pr02", new(2401.7, 2716.7, 2958.5, 2493)),
        ("pr03", new(2352.4, 2615.7, 2616.7, 2645.7)),
        ("pr04", new(2501.4, 2752.8, 2716.1, 2678.8)),
        ("pr05", new(2292.8, 2832.2, 2837.6, 2320.6)),
        ("pr06", new(3011.3, 3055.7, 3495.8, 3089.5)),
        ("pr08", new(3146.8, 3238.5, 3334.2, 3152.4)),
        ("pr09", new(2988.6, 3207.5, 3203.3, 3241.5)),
        ("pr10", new(2695.6, 2703.5, 2804, 2760)),
        ("pr12", new(2924.6, 3512.2, 2986, 3196.7)),
        ("pr13", new(3682.9, 3697, 3929, 3692.4)),
        ("pr14", new(2802, 2885.2, 2889, 2992.1)),
        ("pr15", new(2494.5, 2647.1, 2673.5, 2678.9)),
        ("pr16", new(2392.4, 2498.6, 2516.9, 2487.3)),
        ("pr18", new(3623.8, 3703.8, null, 3637.1)),
        ("pr19", new(3350.2, 3451.7, 3429.7, 3483.8)),
        ("pr20", new(2870.1, 2933.1, 3001.5, 2937.8)),
    ];

    public static Command Create()
    {
        Argument<string> data = new("data") { Description = "The folder that holds cordeau-mdvrptw" };
        Command command = new("mirabi", "ga-cluster against its paper's Tables 1 and 2") { data };
        SolveFlags flags = new(command, seconds: 4);
        command.SetAction(parsed =>
        {
            Instance[] instances = PaperInstances.Named(
                parsed.GetRequiredValue(data), "cordeau-mdvrptw", Published.Select(row => row.Name));
            SolveOptions options = flags.Options(parsed);
            Result[] results =
            [
                .. flags.Run(parsed, instances.Zip(Published), each => Solve(each.First, each.Second.Totals, options)),
            ];
            Print(
                "clustering",
                results,
                new("paper: genetic", result => result.Paper.Genetic),
                Above("k-means", result => (result.Paper.KMeans, result.Paper.Genetic)),
                Above("c-means", result => (result.Paper.CMeans, result.Paper.Genetic)),
                new("ours: genetic", result => result.Ours.Genetic),
                Above("k-means", result => (result.Ours.KMeans, result.Ours.Genetic)),
                Above("c-means", result => (result.Ours.CMeans, result.Ours.Genetic)),
                new("default", result => result.EngineFree));
            Print(
                "free end saves",
                results,
                Saving("paper", result => (result.Paper.Genetic, result.Paper.FixedEnd)),
                Saving("ga-cluster", result => (result.Ours.Genetic, result.Ours.FixedEnd)),
                Saving("default", result => (result.EngineFree, result.EngineFixed)));
        });
        return command;
    }

    private static Result Solve(Instance instance, Totals paper, SolveOptions options)
    {
        Problem free = ProblemGenerator.Mirabi(instance.Read());
        Problem closed = free.With(vehicles: free.Vehicles.Select(vehicle => vehicle with { End = null }));
        CheckedPlan genetic = PaperInstances.SolveWhole(free, options with { Method = new GaClusterMethod() });
        Totals ours = new(
            genetic.Cost.Total,
            Ours(new() { Clustering = ClusteringAlgorithm.KMeans }),
            Ours(new() { Clustering = ClusteringAlgorithm.FuzzyCMeans }),
            Ours(new() { ReturnToStart = true }));

        // The method ends after its generations, and the engine has as long as that took.
        SolveOptions asLong = options with { Time = genetic.Search?.Elapsed };
        return new Result(instance.Name, paper, ours, Cost(free, asLong), Cost(closed, asLong));

        double Ours(GaClusterMethod method) => Cost(free, options with { Method = method });

        static double Cost(Problem problem, SolveOptions options) =>
            PaperInstances.SolveWhole(problem, options).Cost.Total;
    }

    private static Column Above(string heading, Func<Result, (double? Other, double Genetic)> costs) =>
        new(heading, result => (100 * costs(result).Other / costs(result).Genetic) - 100, "+0.0'%';-0.0'%';0.0'%'");

    private static Column Saving(string heading, Func<Result, (double Free, double Fixed)> costs) =>
        new(heading, result => 100 - (100 * costs(result).Free / costs(result).Fixed), "0.0'%'");

    private static void Print(string title, Result[] results, params Column[] columns)
    {
        Table table = new([title, .. columns.Select(column => column.Meaning)]);
        foreach (Result result in results)
        {
            table.Row([result.Name, .. columns.Select(column => column.Show(column.Value(result)))]);
        }

        table.Row(["mean", .. columns.Select(column => column.Show(results.Average(column.Value)))]);
    }

    /// <summary>Each clustering with a free end, and the genetic one with a fixed end.</summary>
    private sealed record Totals(double Genetic, double KMeans, double? CMeans, double FixedEnd);

    private sealed record Result(string Name, Totals Paper, Totals Ours, double EngineFree, double EngineFixed);

    private sealed record Column(string Meaning, Func<Result, double?> Value, string Format = "0.0")
    {
        public string Show(double? value) => value?.ToString(Format, CultureInfo.InvariantCulture) ?? "";
    }
}
