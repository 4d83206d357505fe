using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;
using Credence.Formats;
using Credence.Methods;

namespace Credence.Cli.Commands;

/// <summary><c>credence solve</c>: finds a plan.</summary>
internal sealed class SolveCommand : Subcommand
{
    private readonly ProblemFlags problemFlags = new();
    private readonly SearchFlags searchFlags = new();
    private readonly MethodFlags methodFlags = new();
    private readonly GoalFlags goalFlags = new();
    private readonly PoolingFlags poolingFlags = new();
    private readonly RoadFlags roadFlags = new();
    private readonly OutputFlags outputFlags = new(PlanOutput.Description);

    private readonly Option<string> exportModel = new("--export-model")
    {
        HelpName = "file",
        Description = "First write the exact method's model to an .lp or .mps file",
    };

    public SolveCommand()
        : base("solve", "Plan routes. Ctrl+C ends the search and keeps the best plan so far")
    {
        Add(problemFlags.File);
        Accept(outputFlags, roadFlags, searchFlags, methodFlags, goalFlags, poolingFlags, problemFlags);
        Add(exportModel);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Plan, and save the plan", "solve orders.json -o plan.json"),
        new("Plan on real roads", "solve orders.json --osrm http://localhost:5000 -o routes.xlsx"),
        new("Plan more safely, and search for half a minute", "solve orders.json --credibility 0.95 --time 30"),
        new("Make each route and window hold on 95% of days", "solve orders.json --service-level 0.95"),
        new("Mend an earlier plan after the orders have changed", "solve orders.json --initial plan.json -o new.json"),
        new("Get the same plan every time", "solve orders.json --iterations 5000 --seed 7 --threads 2 --json"),
        new("Prove a small plan best", "solve orders.json --method exact"),
        new("Solve a benchmark file", "solve R101.txt --objective vehicles --round dimacs -o R101.sol"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        CancellationToken interrupted = session.CatchInterrupts();
        Outputs outputs = outputFlags.Read(parsed, spare: problemFlags.Paths(parsed));
        using RoadServer roads = roadFlags.Read(parsed, session, interrupted);
        PlanOutput output = new(outputs, session, roads, roadFlags.Tiles(parsed, outputs));
        Problem problem = ProgressLine.While(
            session.Error, () => goalFlags.Apply(parsed, problemFlags.Read(parsed, session)));
        SolveOptions options = searchFlags.Read(parsed) with { Credibility = goalFlags.Credibility(parsed) };
        options = poolingFlags.Apply(parsed, methodFlags.Apply(parsed, problem, options));
        problem = output.Prepare(problem);
        CheckedPlan plan;
        using (ProgressLine progress = new(session.Error, interrupted))
        {
            progress.Begin(problem);
            if (parsed.GetValue(exportModel) is { } path)
            {
                Export(problem, options, path);
            }

            SolveOptions timed = TimeBudget.Apply(options, session.Age() - roads.Waited, problem, outputs);
            plan = Solver.Solve(problem, timed, progress, interrupted);
        }

        Simulation? days = !outputs.Json || outputs.ShowRisk ? Outlook.QuickLook(plan, options) : null;
        return output.Deliver(plan, new WriteOptions { Simulation = days }, page =>
        {
            PlanSummary.Write(page, plan, plan.Plan);
            page.LastLine = days is null ? null : Outlook.Of(days, options.ServiceLevel);
        });
    }

    private static void Export(Problem problem, SolveOptions options, string path)
    {
        if (options.ServiceLevel is not null || options.MinimizeExpectedCost)
        {
            throw new InputException(
                "--export-model", "the model knows credibility only; leave out --service-level and --minimize.");
        }

        ExactMethod.Export(problem, path);
    }
}
