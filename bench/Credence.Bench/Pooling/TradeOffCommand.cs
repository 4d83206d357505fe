using System.CommandLine;
using Credence.Methods;

namespace Credence.Bench.Pooling;

/// <summary>
/// Repeats the experiment of Nadizadeh's tables 4 to 6 on generated problems of the paper's three sizes.
/// </summary>
internal static class TradeOffCommand
{
    public static Command Create()
    {
        Command command = new("trade-off", "Planned against extra cost at each credibility, on Nadizadeh's problems");
        SolveFlags flags = new(command, seconds: 2);
        command.SetAction(parsed =>
        {
            SolveOptions options = flags.Options(parsed);
            IEnumerable<(Sweep, SimulatedPlan)> results = flags.Run(
                parsed, Enum.GetValues<NadizadehSize>(), size => Compare(ProblemGenerator.Nadizadeh(size), options));
            foreach ((Sweep sweep, SimulatedPlan leastExpected) in results)
            {
                Problem problem = leastExpected.Simulation.Plan.Problem;
                Table table = new(
                    $"{problem.Depots.Count}×{problem.Stops.Count}",
                    "vehicles",
                    "planned",
                    "extra",
                    "total",
                    "routes failing");
                foreach (SweepLevel level in sweep.Levels)
                {
                    Row(
                        table,
                        $"{level.Credibility}{(level == sweep.Recommended ? " (least)" : "")}",
                        level.Simulation);
                }

                Row(table, "expected cost", leastExpected.Simulation);
            }
        });
        return command;
    }

    private static (Sweep Sweep, SimulatedPlan LeastExpected) Compare(Problem problem, SolveOptions options)
    {
        SweepOptions sweep = new() { Simulation = SimulatedPlan.HeldOutRuns };
        return (
            Sweeper.Sweep(problem, sweep with { Solve = options with { Time = options.Time * sweep.Levels.Count } }),
            SimulatedPlan.Of(0, problem, problem, options with { MinimizeExpectedCost = true }));
    }

    private static void Row(Table table, string name, Simulation simulation) => table.Row(
        simulation.Plan.IsComplete ? name : $"{name} (partial)",
        $"{simulation.Plan.Routes.Count}",
        $"{simulation.Plan.Cost.Total:F1}",
        $"{simulation.ExpectedExtraCost.Value:F1}",
        $"{simulation.ExpectedCost.Value:F1}",
        $"{100 * simulation.FailureRate.Value:F1}%");
}
