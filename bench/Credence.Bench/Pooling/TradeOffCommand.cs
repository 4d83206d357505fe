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
        Effort effort = new(command, seconds: 2);
        command.SetAction(parsed =>
        {
            SolveOptions options = effort.Options(parsed);
            foreach ((Sweep sweep, Trial thrifty) in effort.Run(parsed, Enum.GetValues<NadizadehSize>(), size =>
                Compare(ProblemGenerator.Nadizadeh(size), options)))
            {
                Problem problem = thrifty.Days.Plan.Problem;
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

                Row(table, "expected cost", thrifty.Days);
            }
        });
        return command;
    }

    private static (Sweep Sweep, Trial Thrifty) Compare(Problem problem, SolveOptions options)
    {
        SweepOptions sweep = new() { Simulation = Trial.FreshDays };
        return (
            Sweeper.Sweep(problem, sweep with { Solve = options with { Time = options.Time * sweep.Levels.Count } }),
            Trial.Of(0, problem, problem, options with { MinimizeExpectedCost = true }));
    }

    private static void Row(Table table, string name, Simulation days) => table.Row(
        days.Plan.IsComplete ? name : $"{name} (partial)",
        $"{days.Plan.Routes.Count}",
        $"{days.Plan.Cost.Total:F1}",
        $"{days.ExpectedExtraCost.Value:F1}",
        $"{days.ExpectedCost.Value:F1}",
        $"{100 * days.FailureRate.Value:F1}%");
}
