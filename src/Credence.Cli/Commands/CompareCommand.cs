using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;
using Credence.Formats;
using Credence.Methods;

namespace Credence.Cli.Commands;

/// <summary><c>credence compare</c>: gives every method that applies the same problem and the same time.</summary>
internal sealed class CompareCommand : Subcommand
{
    private static readonly TimeSpan UsualTime = TimeSpan.FromSeconds(5);

    private readonly ProblemFlags problemFlags = new();
    private readonly SearchFlags searchFlags = new("How long each method may take [default: 5]");
    private readonly GoalFlags goalFlags = new();
    private readonly RoadFlags roadFlags = new();
    private readonly OutputFlags outputFlags = new($"Write the best plan to {PlanOutput.Formats}");

    public CompareCommand()
        : base("compare", "Run every method that applies, with equal time")
    {
        Add(problemFlags.File);
        Accept(outputFlags, roadFlags, searchFlags, goalFlags, problemFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Set the papers' methods against the default", "compare CMT1.vrp --round none"),
        new("Give each half a minute on one core", "compare orders.json --time 30 --threads 1 --json"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        CancellationToken interrupted = session.CatchInterrupts();
        Outputs outputs = outputFlags.Read(parsed, spare: problemFlags.Paths(parsed));
        using RoadServer roads = roadFlags.Read(parsed, session, interrupted);
        PlanOutput output = new(outputs, session, roads, roadFlags.Tiles(parsed, outputs));
        Problem problem = output.Prepare(goalFlags.Apply(parsed, problemFlags.Read(parsed, session)));
        SolveOptions options = searchFlags.Read(parsed);
        List<Contestant> contestants = [];
        foreach (string name in
            MethodCatalog.Names.TakeWhile((_, index) => index == 0 || !interrupted.IsCancellationRequested))
        {
            using ProgressLine progress = new(session.Error, interrupted) { Title = $"{name}: " };
            progress.Begin(problem);
            SolveOptions own = options with { Method = MethodCatalog.Create(name), Time = options.Time ?? UsualTime };
            contestants.Add(Contestant.Of(name, () => Solver.Solve(problem, own, progress, interrupted)));
        }

        ComparisonReport report = new(problem, contestants);
        WriteOptions extras = new() { Simulation = outputs.ShowRisk ? Outlook.QuickLook(report.Best, options) : null };
        ExitCode delivery =
            outputs.Deliver(session, path => output.Write(report.Best, extras, path), report.WriteJson, report.Write);
        return delivery == ExitCode.Done && !report.Best.IsComplete ? ExitCode.PlanFallsShort : delivery;
    }
}
