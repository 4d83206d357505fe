using System.CommandLine;
using Credence.Fixtures.Shapes;

namespace Credence.Bench.Shapes;

/// <summary>Solves lumpy problems at the default time, and prints how far the plans lie from known good ones.</summary>
internal static class ShapesCommand
{
    private const int ReferenceStepsForStop = 300;
    private const int LeastReferenceSteps = 20_000;

    public static Command Create()
    {
        Option<string> stops = new("--stops")
        {
            Description = "The sizes, from 30 up",
            DefaultValueFactory = _ => "30,100,300,1000",
        };
        Option<string> only = new("--only") { Description = $"Some of {string.Join(',', Shape.Kinds.Keys)}" };
        Option<int> seeds =
            new("--seeds") { Description = "Problems of each kind and size", DefaultValueFactory = _ => 3 };
        Command command = new("shapes", "Gaps to planted or derived plans, on problems that are not evenly spread")
        {
            stops, only, seeds,
        };
        ThreadFlags threads = new(command);
        command.SetAction(parsed =>
        {
            int[] sizes = [.. parsed.GetRequiredValue(stops).Split(',').Select(Size)];
            string[] kinds = [.. parsed.GetValue(only)?.Split(',').Select(Kind) ?? Shape.Kinds.Keys];
            int count = Require.AtLeastOne(parsed.GetValue(seeds), seeds.Name);
            IEnumerable<Result> results = threads.Run(
                parsed,
                from kind in kinds from size in sizes from seed in Enumerable.Range(1, count) select (kind, size, seed),
                run => Solve(Shape.Kinds[run.kind](run.size, run.seed), run.seed, threads.Threads(parsed)));
            Table table = new(["mean (worst) gap", .. sizes.Select(size => $"{size,9} stops"), "left out"]);
            foreach ((string kind, Result[] row) in kinds.Zip(results.Chunk(sizes.Length * count)))
            {
                table.Row([kind, .. row.Chunk(count).Select(Cell), $"{row.Sum(run => run.LeftOut)}"]);
            }
        });
        return command;
    }

    private static int Size(string text) => int.TryParse(text, out int size) && size >= 30
        ? size
        : throw new InputException("--stops", $"\"{text}\" is not a size; give whole numbers from 30, as in 30,300.");

    private static string Kind(string name) => Shape.Kinds.ContainsKey(name)
        ? name
        : throw new InputException("--only", $"\"{name}\" is not a shape; use {string.Join(", ", Shape.Kinds.Keys)}.");

    private static Result Solve(Shape shape, int seed, int threads)
    {
        CheckedPlan reference = shape.CheckedReference(easier => Solver.Solve(easier, new SolveOptions
        {
            Iterations = Math.Max(LeastReferenceSteps, ReferenceStepsForStop * easier.Stops.Count),
            Threads = 1,
        }));
        CheckedPlan plan = Solver.Solve(shape.Problem, new SolveOptions { Seed = seed, Threads = threads });
        return new Result(100 * ((plan.Cost.Total / reference.Cost.Total) - 1), plan.RequiredLeftOut);
    }

    private static string Cell(Result[] runs) => $"{runs.Average(run => run.Gap):F1}% ({runs.Max(run => run.Gap):F1}%)";

    private sealed record Result(double Gap, int LeftOut);
}
