using System.CommandLine;
using Credence.Fixtures;
using Credence.Methods;

namespace Credence.Bench.Exact;

/// <summary>Sets the default engine against proved optima, on small random problems that mix every rule.</summary>
internal static class ExactCommand
{
    private const int MostStops = 7;

    private enum Verdict
    {
        Matches,
        Worse,
        Better,
        Unproved,
    }

    public static Command Create()
    {
        Option<int> problems =
            new("--problems") { Description = "How many, with seeds from 0", DefaultValueFactory = _ => 1_000 };
        Option<long> iterations =
            new("--iterations") { Description = "The engine's steps", DefaultValueFactory = _ => 10_000 };
        Command command = new("exact", "The engine against the exact method") { problems, iterations };
        SolveFlags flags = new(command, seconds: 60);
        command.SetAction(parsed =>
        {
            (SolveOptions options, long steps) = (flags.Options(parsed), parsed.GetValue(iterations));
            IEnumerable<int> all = Enumerable.Range(0, parsed.GetValue(problems));
            (int Seed, Verdict Verdict)[] verdicts =
                [.. flags.Run(parsed, all, seed => (seed, Compare(seed, options, steps)))];
            Table table = new("the engine", "problems", "seeds");
            foreach (Verdict verdict in Enum.GetValues<Verdict>())
            {
                int[] seeds = [.. verdicts.Where(each => each.Verdict == verdict).Select(each => each.Seed)];
                table.Row($"{verdict}", $"{seeds.Length}", verdict == Verdict.Matches ? "" : string.Join(' ', seeds));
            }

            // A plan under a proved optimum means that one of the two is wrong.
            return verdicts.Any(each => each.Verdict == Verdict.Better) ? 1 : 0;
        });
        return command;
    }

    private static Verdict Compare(int seed, SolveOptions options, long iterations)
    {
        Problem problem = RandomProblems.Create(seed, MostStops);
        CheckedPlan exact =
            Solver.Solve(problem, options with { Method = new ExactMethod { StartsFromEngine = false } });
        (int LeftOut, int Routes, double Cost) found =
            Solver.Solve(problem, options with { Iterations = iterations }).Rank;
        bool costsTheSame = Math.Abs(found.Cost - exact.Rank.Cost) <= 1e-6 * (1 + found.Cost);
        return exact.Search?.IsOptimal != true ? Verdict.Unproved
            : (found with { Cost = costsTheSame ? exact.Rank.Cost : found.Cost }).CompareTo(exact.Rank) switch
            {
                < 0 => Verdict.Better,
                > 0 => Verdict.Worse,
                _ => Verdict.Matches,
            };
    }
}
