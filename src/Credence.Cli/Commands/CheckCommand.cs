using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary><c>credence check</c>: prices a plan from anywhere, and lists what it breaks.</summary>
internal sealed class CheckCommand : Subcommand
{
    private readonly ProblemFlags problemFlags = new();
    private readonly PlanFlags planFlags = new();
    private readonly OutputFlags outputFlags = new(PlanOutput.Description);

    public CheckCommand()
        : base("check", "Price any plan, and list the rules that it breaks")
    {
        Add(problemFlags.File);
        Add(planFlags.File);
        Accept(outputFlags, planFlags, problemFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Check a plan after editing it", "check orders.json plan.json"),
        new("See what breaks if everything runs high", "check orders.json plan.json --credibility 1"),
        new("Price another solver's plan", "check R101.txt R101.sol --round dimacs --json"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        Outputs outputs = outputFlags.Read(parsed, spare: [.. problemFlags.Paths(parsed), planFlags.PathOf(parsed)]);
        outputs.EnsureWritable(PlanFile.EnsureWritable);
        Problem problem = problemFlags.Read(parsed, session);
        Plan given = planFlags.Read(parsed, problem);
        CheckedPlan plan = Checker.Check(problem, given);
        return PlanOutput.Deliver(plan, outputs, session, page => PlanSummary.Write(page, plan, given));
    }
}
