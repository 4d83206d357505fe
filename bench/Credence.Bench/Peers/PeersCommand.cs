using System.CommandLine;
using Credence.Bench.Instances;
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

    private readonly InstanceFlags instanceFlags;
    private readonly ThreadFlags threadFlags;

    private PeersCommand()
        : base("peers", "Gaps beside OR-Tools and other solvers, at equal time")
    {
        (instanceFlags, threadFlags) = (new InstanceFlags(this), new ThreadFlags(this));
        Array.ForEach<Option>([time, peers, noOrTools, orToolsStart, chart], Add);
        SetAction(Run);
    }

    public static Command Create() => new PeersCommand();

    private void Run(ParseResult parsed)
    {
        double[] limits = Numbers.Positive<double>(parsed.GetRequiredValue(time), time.Name);
        IComparedSolver[] solvers = Solvers(parsed);
        string? chartPath = parsed.GetValue(chart);
        if (chartPath is not null)
        {
            RequireChartable(parsed, chartPath, limits);
        }

        foreach (string folder in instanceFlags.Folders(parsed))
        {
            IEnumerable<RunSetup> setups =
                from instance in instanceFlags.In(folder, parsed)
                from limit in limits
                from seed in Enumerable.Range(1, instanceFlags.Seeds(parsed))
                select new RunSetup(instance, limit, seed);

            // The first to go changes with each setup, so that no solver always follows the same other.
            IEnumerable<(RunSetup Setup, IComparedSolver Solver)> turns = setups.SelectMany(
                (setup, first) => solvers.Select((_, turn) => (setup, solvers[(first + turn) % solvers.Length])));
            string set = new DirectoryInfo(folder).Name;
            ResultsTable table = new(set, [.. solvers.Select(solver => solver.Name)]);
            IEnumerable<RunResult> results = threadFlags.Run(parsed, turns, turn => turn.Solver.Run(turn.Setup));
            foreach (RunResult[] row in results.Chunk(instanceFlags.Seeds(parsed) * solvers.Length))
            {
                table.Add(row);
            }

            table.Close();
            if (chartPath is not null)
            {
                string title = $"Mean gap to the best known plans, on {table.Problems} of the {set} problems";
                File.WriteAllText(chartPath, new GapChart(title, limits, table.Curves()).ToSvg());
            }
        }
    }

    private IComparedSolver[] Solvers(ParseResult parsed)
    {
        IComparedSolver[] solvers =
        [
            new OwnEngine(threadFlags.Threads(parsed)),
            .. (parsed.GetValue(peers) ?? []).Select(definition => new ExternalSolver(definition)),
            .. parsed.GetValue(noOrTools) ? [] : new[] { new OrToolsRouting(parsed.GetValue(orToolsStart)) },
        ];
        Require.Distinct(solvers.Select(solver => solver.Name), "solvers");
        return solvers;
    }

    /// <summary>Refuses now what would otherwise fail after the whole run.</summary>
    private void RequireChartable(ParseResult parsed, string path, double[] limits)
    {
        string? need = instanceFlags.Folders(parsed) is not [string folder] ? "one folder; run each set by itself"
            : limits.Length < 2 ? "two limits or more; give --time 1,3,10"
            : !instanceFlags.In(folder, parsed).Any() ? "a problem; widen --only"
            : instanceFlags.In(folder, parsed).Any(each => each.BestVehicles is not null)
                ? "a set that is ranked by cost alone"
            : !path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) || new FileInfo(path).Directory?.Exists != true
                ? $"an .svg file in a folder that exists, not \"{path}\""
            : null;
        if (need is not null)
        {
            throw new InputException(chart.Name, $"a chart needs {need}.");
        }
    }
}
