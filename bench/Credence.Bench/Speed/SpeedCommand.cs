using System.CommandLine;
using Credence.Bench.Instances;

namespace Credence.Bench.Speed;

/// <summary>What each rule costs in steps a second, against the plain problem in the same round.</summary>
internal static class SpeedCommand
{
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(1);

    public static Command Create()
    {
        Argument<string?> file = new("file")
        {
            Description = "A plain problem with hard windows, in place of the generated one",
            Arity = ArgumentArity.ZeroOrOne,
        };
        Option<int> rounds =
            new("--rounds") { Description = "Solves of each variant, by turns", DefaultValueFactory = _ => 5 };
        Command command = new("speed", "Steps a second with estimates, soft windows, periods and free ends")
        {
            file, rounds,
        };
        SolveFlags flags = new(command, seconds: 2);
        command.SetAction(parsed =>
        {
            int count = Require.AtLeastOne(parsed.GetValue(rounds), rounds.Name);
            (string Name, Problem Problem)[] variants =
                [.. Variants.Of(parsed.GetValue(file) is { } path ? ReadPlain(path) : Variants.Plain())];
            SolveOptions options = flags.Options(parsed);

            // Each variant has code of its own to compile, which is no part of its steady speed.
            Array.ForEach(variants, variant => Solver.Solve(variant.Problem, options with { Time = WarmUp }));

            // Every other round runs backwards, so that a machine that drifts favours no variant.
            IEnumerable<(string Name, Problem Problem, SolveOptions Options)> turns =
                from round in Enumerable.Range(1, count)
                from variant in round % 2 == 1 ? variants : Enumerable.Reverse(variants)
                select (variant.Name, variant.Problem, options with { Seed = round });
            Print([.. flags
                .Run(parsed, turns, turn => (turn.Name, Plan: Solver.Solve(turn.Problem, turn.Options)))
                .GroupBy(run => run.Name, run => run.Plan)]);
        });
        return command;
    }

    private static Problem ReadPlain(string path)
    {
        Problem problem = Instance.Read(path);
        return problem is { HasEstimates: false, Periods.Count: 0 }
            && problem.Stops.Any(stop => stop.Window.To is not null)
            && problem.Stops.All(stop => (stop.EarlyPenalty ?? stop.LatePenalty) is null)
            && problem.Vehicles.All(type => type is { End: null, Open: false })
            ? problem
            : throw new InputException(
                path, "give a problem with hard windows and round trips, and with no estimates or periods.");
    }

    private static double StepsPerSecond(CheckedPlan plan) =>
        plan.Search is { } search ? search.Iterations / search.Elapsed.TotalSeconds : 0;

    private static void Print(IGrouping<string, CheckedPlan>[] variants)
    {
        Table table = new("variant", "steps/s", "to plain", "least", "most", "routes", "left out");
        foreach (IGrouping<string, CheckedPlan> plans in variants)
        {
            double[] ratios = [.. plans.Zip(variants[0], (own, plain) => StepsPerSecond(own) / StepsPerSecond(plain))];
            table.Row(
                plans.Key,
                $"{Numbers.Median(plans.Select(StepsPerSecond)):N0}",
                $"{Numbers.Median(ratios):F3}",
                $"{ratios.Min():F3}",
                $"{ratios.Max():F3}",
                $"{Numbers.Median(plans.Select(plan => (double)plan.Routes.Count))}",
                $"{plans.Max(plan => plan.RequiredLeftOut)}");
        }
    }
}
