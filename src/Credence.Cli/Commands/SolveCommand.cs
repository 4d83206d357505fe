using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary><c>credence solve</c>: finds a plan.</summary>
internal sealed class SolveCommand : Subcommand
{
    private readonly ProblemFlags problemFlags = new();
    private readonly SearchFlags searchFlags = new();
    private readonly GoalFlags goalFlags = new();
    private readonly PoolingFlags poolingFlags = new();
    private readonly OutputFlags outputFlags = new(PlanOutput.Description);

    public SolveCommand()
        : base("solve", "Plan routes. Ctrl+C ends the search and keeps the best plan so far")
    {
        Add(problemFlags.File);
        Accept(outputFlags, searchFlags, goalFlags, poolingFlags, problemFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Plan, and save the plan", "solve orders.json -o plan.json"),
        new("Plan more safely, and search for half a minute", "solve orders.json --credibility 0.95 --time 30"),
        new("Make each route and window hold on 95% of days", "solve orders.json --service-level 0.95"),
        new("Mend an earlier plan after the orders have changed", "solve orders.json --initial plan.json -o new.json"),
        new("Get the same plan every time", "solve orders.json --iterations 5000 --seed 7 --threads 2 --json"),
        new("Solve a benchmark file", "solve R101.txt --objective vehicles --round dimacs -o R101.sol"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        CancellationToken interrupted = session.CatchInterrupts();
        Outputs outputs = outputFlags.Read(parsed, spare: problemFlags.PathOf(parsed));
        SolveOptions options;
        CheckedPlan plan;
        using (ProgressLine progress = new(session.Error, interrupted))
        {
            Problem problem = goalFlags.Apply(parsed, problemFlags.Read(parsed));
            PlanOutput.EnsureWritable(outputs, problem);
            options = poolingFlags.Apply(parsed, searchFlags.Read(parsed, problem)) with { Credibility = goalFlags.Credibility(parsed) };
            progress.Begin(problem);
            plan = Solver.Solve(problem, TimeBudget.Apply(options, session, problem, outputs), progress, interrupted);
        }

        return PlanOutput.Deliver(plan, outputs, session, page =>
        {
            PlanSummary.Write(page, plan, plan.Plan);
            page.LastLine = Outlook.Quick(plan, options);
        });
    }
}
