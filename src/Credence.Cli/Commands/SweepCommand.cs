using System.CommandLine;
using System.Globalization;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary><c>credence sweep</c>: sets cost against risk, level by level.</summary>
internal sealed class SweepCommand : Subcommand
{
    private readonly ProblemFlags problemFlags = new();
    private readonly SearchFlags searchFlags = new();
    private readonly MethodFlags methodFlags = new();
    private readonly SimulationFlags simulationFlags = new();
    private readonly GoalFlags goalFlags = new();
    private readonly RoadFlags roadFlags = new();
    private readonly OutputFlags outputFlags = new($"Write the recommended plan to {PlanOutput.Formats}");

    private readonly Option<LevelList?> levels = Flag.Of(
        "--levels",
        "list",
        "The credibility levels to compare [default: 0.1,0.2,…,1]",
        "give numbers above 0 and at most 1 with commas between them, such as 0.5,0.75,1",
        LevelList.Parse);

    private readonly Option<double?> punctuality = Flag.Number(
        "--punctuality",
        "share",
        "The share of hard time limits that the recommended level must keep [default: 0.95]",
        share => share is >= 0 and <= 1,
        "give a number from 0 to 1; at 0, cost alone decides");

    public SweepCommand()
        : base("sweep", "Plan at each credibility level, and show what each step of safety costs")
    {
        Add(problemFlags.File);
        Add(levels);
        Add(punctuality);
        Accept(outputFlags, roadFlags, searchFlags, methodFlags, simulationFlags, goalFlags, problemFlags);
        goalFlags.HideCredibility();
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Compare ten levels, and save the recommended plan", "sweep orders.json -o plan.json"),
        new("Look closely at a few, within a minute", "sweep orders.json --levels 0.6,0.65,0.7 --time 60"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        CancellationToken interrupted = session.CatchInterrupts();
        Outputs outputs = outputFlags.Read(parsed, spare: problemFlags.Paths(parsed));
        using RoadServer roads = roadFlags.Read(parsed, session, interrupted);
        PlanOutput output = new(outputs, session, roads, roadFlags.Tiles(parsed, outputs));
        Problem problem = ProgressLine.While(
            session.Error, () => goalFlags.Apply(parsed, problemFlags.Read(parsed, session)));
        SolveOptions search = searchFlags.Read(parsed) with { Credibility = goalFlags.Credibility(parsed) };
        search = methodFlags.Apply(parsed, problem, search);
        problem = output.Prepare(problem);
        Sweep sweep;
        using (ProgressLine progress = new(session.Error, interrupted))
        {
            SweepOptions options = new()
            {
                Solve = TimeBudget.Apply(search, session.Age() - roads.Waited, problem, outputs),
                Simulation = simulationFlags.Read(parsed, search.Seed, search.Threads),
            };
            options = options with
            {
                Levels = parsed.GetValue(levels)?.Values ?? options.Levels,
                Punctuality = parsed.GetValue(punctuality) ?? options.Punctuality,
            };
            progress.Begin(problem);
            sweep = Sweeper.Sweep(problem, options, progress, interrupted);
        }

        // Ctrl+C may come before any level is done. There is then no plan, and the files stay as they are.
        CheckedPlan? plan = sweep.Recommended?.Plan;
        WriteOptions extras = new() { Sweep = sweep, Simulation = sweep.Recommended?.Simulation };
        ExitCode delivery = (plan is null ? outputs with { Files = [] } : outputs).Deliver(
            session,
            path => output.Write(plan!, extras, path),
            stream => RiskFile.Write(sweep, stream),
            page => SweepSummary.Write(page, sweep));
        return delivery == ExitCode.Done && plan?.IsComplete != true ? ExitCode.PlanFallsShort : delivery;
    }

    private readonly record struct LevelList(double[] Values)
    {
        public static LevelList? Parse(string text)
        {
            double[] values = [.. text.Split(',').Select(part =>
                double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double level) ? level : 0)];
            return values.All(level => level is > 0 and <= 1) ? new LevelList(values) : null;
        }
    }
}
