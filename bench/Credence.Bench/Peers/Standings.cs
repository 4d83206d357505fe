namespace Credence.Bench.Peers;

/// <summary>One set's table: each solver's mean gap and wall time, by problem and then by limit.</summary>
internal sealed class Standings(string set, string[] solvers)
{
    private readonly Table table = new([set, "limit", .. solvers.SelectMany(solver => new[] { solver, "wall" })]);
    private readonly List<Finish> all = [];

    public int Problems => all.DistinctBy(run => run.Heat.Instance).Count();

    /// <summary>Prints every solver's runs of one problem at one limit.</summary>
    public void Add(Finish[] runs)
    {
        all.AddRange(runs);
        Row(runs[0].Heat.Instance.Name, runs);
    }

    /// <summary>Prints the means for each limit, and then what went wrong.</summary>
    public void Close()
    {
        foreach (IGrouping<double, Finish> runs in all.GroupBy(run => run.Heat.Limit))
        {
            Row($"all {Problems}", [.. runs]);
        }

        string[] notes =
        [
            .. from run in all
               where run.Failure is not null
               group run.Heat by (run.Solver, run.Heat.Instance.Name, run.Failure?.Reason) into heats
               let when = string.Join("; ", heats.Select(heat => $"{heat.Limit} s, seed {heat.Seed}"))
               select $"- {heats.Key.Solver} on {heats.Key.Name} ({when}): {heats.Key.Reason.TrimEnd('.')}.",
        ];
        if (notes.Length > 0)
        {
            Console.WriteLine();
            Array.ForEach(notes, Console.WriteLine);
        }
    }

    /// <summary>Each solver's mean gap at each limit, in the order of the limits.</summary>
    public Curve[] Curves() =>
    [
        .. solvers.Select(solver => new Curve(
            solver, [.. all.Where(run => run.Solver == solver).GroupBy(run => run.Heat.Limit).Select(Finish.MeanGap)])),
    ];

    private static string[] Cells(Finish[] runs)
    {
        string wall = runs.Any(run => run.Seconds > 0) ? $"{runs.Average(run => run.Seconds):F2} s" : "";
        if (Finish.MeanGap(runs) is not { } gap)
        {
            IEnumerable<string> failures = runs.Select(run => run.Failure?.Kind).OfType<string>().CountBy(kind => kind)
                .Select(each => runs.Length == 1 ? each.Key : $"{each.Key} {each.Value}/{runs.Length}");
            return [string.Join(", ", failures), wall];
        }

        double extra = runs.GroupBy(run => run.Heat.Instance).Sum(seeds => seeds.Average(run => run.ExtraVehicles));
        return [extra == 0 ? $"{gap:F3}%" : $"{gap:F3}%, vehicles {extra:+0.##;-0.##}", wall];
    }

    private void Row(string name, Finish[] runs) => table.Row(
    [
        name,
        $"{runs[0].Heat.Limit} s",
        .. solvers.SelectMany(solver => Cells(Array.FindAll(runs, run => run.Solver == solver))),
    ]);
}
