namespace Credence.Bench.Peers;

/// <summary>One set's table: each solver's mean gap and wall time, by problem and then by limit.</summary>
internal sealed class ResultsTable(string set, string[] solvers)
{
    private readonly Table table = new([set, "limit", .. solvers.SelectMany(solver => new[] { solver, "wall" })]);
    private readonly List<RunResult> all = [];

    public int Problems => all.DistinctBy(run => run.Setup.Instance).Count();

    /// <summary>Prints every solver's runs of one problem at one limit.</summary>
    public void Add(RunResult[] runs)
    {
        all.AddRange(runs);
        Row(runs[0].Setup.Instance.Name, runs);
    }

    /// <summary>Prints the means for each limit, and then what went wrong.</summary>
    public void Close()
    {
        foreach (IGrouping<double, RunResult> runs in all.GroupBy(run => run.Setup.Limit))
        {
            Row($"all {Problems}", [.. runs]);
        }

        string[] notes =
        [
            .. from run in all
               where run.Failure is not null
               group run.Setup by (run.Solver, run.Setup.Instance.Name, run.Failure?.Reason) into setups
               let when = string.Join("; ", setups.Select(setup => $"{setup.Limit} s, seed {setup.Seed}"))
               select $"- {setups.Key.Solver} on {setups.Key.Name} ({when}): {setups.Key.Reason.TrimEnd('.')}.",
        ];
        if (notes.Length > 0)
        {
            Console.WriteLine();
            Array.ForEach(notes, Console.WriteLine);
        }
    }

    /// <summary>Each solver's mean gap at each limit, in the order of the limits.</summary>
    public GapCurve[] Curves() =>
    [
        .. solvers.Select(solver => new GapCurve(
            solver,
            [.. all.Where(run => run.Solver == solver).GroupBy(run => run.Setup.Limit).Select(RunResult.MeanGap)])),
    ];

    private static string[] Cells(RunResult[] runs)
    {
        string wall = runs.Any(run => run.Seconds > 0) ? $"{runs.Average(run => run.Seconds):F2} s" : "";
        if (RunResult.MeanGap(runs) is not { } gap)
        {
            IEnumerable<string> failures = runs.Select(run => run.Failure?.Kind).OfType<string>().CountBy(kind => kind)
                .Select(each => runs.Length == 1 ? each.Key : $"{each.Key} {each.Value}/{runs.Length}");
            return [string.Join(", ", failures), wall];
        }

        double extra = runs.GroupBy(run => run.Setup.Instance).Sum(seeds => seeds.Average(run => run.ExtraVehicles));
        return [extra == 0 ? $"{gap:F3}%" : $"{gap:F3}%, vehicles {extra:+0.##;-0.##}", wall];
    }

    private void Row(string name, RunResult[] runs) => table.Row(
    [
        name,
        $"{runs[0].Setup.Limit} s",
        .. solvers.SelectMany(solver => Cells(Array.FindAll(runs, run => run.Solver == solver))),
    ]);
}
