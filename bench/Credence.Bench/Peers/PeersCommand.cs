using System.CommandLine;
using Credence.Bench.Gaps;
using Strategy = Google.OrTools.ConstraintSolver.FirstSolutionStrategy.Types.Value;

namespace Credence.Bench.Peers;

/// <summary>Sets Credence against other solvers at equal time, by turns, with one checker for all.</summary>
internal sealed class PeersCommand : Command
{
    private readonly Option<string> time = new("--time")
    {
        Description = "Seconds for each solve. With several, such as 1,3,10, each solver starts afresh for each",
        DefaultValueFactory = _ => "10",
    };

    private readonly Option<string[]> peers = new(ExternalSolver.Option) { Description = ExternalSolver.Help };
    private readonly Option<bool> noOrTools = new("--no-ortools") { Description = "Leave OR-Tools out" };
    private readonly Option<Strategy?> orToolsStart = new("--ortools-start")
    {
        HelpName = "strategy",
        Description = "How OR-Tools builds its first plan, such as PathCheapestArc",
    };

    private readonly Option<string> chart =
        new("--chart") { HelpName = "file", Description = "Draw one set's mean gaps over time, as SVG" };

    private readonly Sets sets;
    private readonly Cores cores;

    private PeersCommand()
        : base("peers", "Gaps beside OR-Tools and other solvers, at equal time")
    {
        (sets, cores) = (new Sets(this), new Cores(this));
        Array.ForEach<Option>([time, peers, noOrTools, orToolsStart, chart], Add);
        SetAction(Run);
    }

    public static Command Create() => new PeersCommand();

    private void Run(ParseResult parsed)
    {
        double[] limits = Numbers.Positive<double>(parsed.GetRequiredValue(time), time.Name);
        IContender[] solvers = Solvers(parsed);
        string? chartPath = parsed.GetValue(chart);
        if (chartPath is not null)
        {
            RequireChartable(parsed, chartPath, limits);
        }

        foreach (string folder in sets.Folders(parsed))
        {
            IEnumerable<Heat> heats =
                from instance in sets.In(folder, parsed)
                from limit in limits
                from seed in Enumerable.Range(1, sets.Seeds(parsed))
                select new Heat(instance, limit, seed);

            // The first to go changes with each heat, so that no solver always follows the same other.
            IEnumerable<(Heat Heat, IContender Solver)> turns = heats.SelectMany(
                (heat, first) => solvers.Select((_, turn) => (heat, solvers[(first + turn) % solvers.Length])));
            string set = new DirectoryInfo(folder).Name;
            Standings standings = new(set, [.. solvers.Select(solver => solver.Name)]);
            IEnumerable<Finish> finishes = cores.Run(parsed, turns, turn => turn.Solver.Run(turn.Heat));
            foreach (Finish[] row in finishes.Chunk(sets.Seeds(parsed) * solvers.Length))
            {
                standings.Add(row);
            }

            standings.Close();
            if (chartPath is not null)
            {
                string title = $"Mean gap to the best known plans, on {standings.Problems} of the {set} problems";
                File.WriteAllText(chartPath, new GapChart(title, limits, standings.Curves()).ToSvg());
            }
        }
    }

    private IContender[] Solvers(ParseResult parsed)
    {
        IContender[] solvers =
        [
            new OwnEngine(cores.Threads(parsed)),
            .. (parsed.GetValue(peers) ?? []).Select(definition => new ExternalSolver(definition)),
            .. parsed.GetValue(noOrTools) ? [] : new[] { new OrToolsRouting(parsed.GetValue(orToolsStart)) },
        ];
        Require.Distinct(solvers.Select(solver => solver.Name), "solvers");
        return solvers;
    }

    /// <summary>Refuses now what would otherwise fail after the whole run.</summary>
    private void RequireChartable(ParseResult parsed, string path, double[] limits)
    {
        string? need = sets.Folders(parsed) is not [string folder] ? "one folder; run each set by itself"
            : limits.Length < 2 ? "two limits or more; give --time 1,3,10"
            : !sets.In(folder, parsed).Any() ? "a problem; widen --only"
            : sets.In(folder, parsed).Any(each => each.BestVehicles is not null) ? "a set that is ranked by cost alone"
            : !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) || new FileInfo(path).Directory?.Exists != true
                ? $"an .svg file in a folder that exists, not \"{path}\""
            : null;
        if (need is not null)
        {
            throw new InputException(chart.Name, $"a chart needs {need}.");
        }
    }
}
