using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary><c>credence check</c>: prices a plan from anywhere, and lists what it breaks.</summary>
internal sealed class CheckCommand : Subcommand
{
    private readonly ProblemFlags problemFlags = new();
    private readonly PricingFlags pricingFlags = new(byDefault: "the plan's");
    private readonly OutputFlags outputFlags = new(PlanOutput.Description);
    private readonly Argument<string> planFile = new("plan") { Description = "A plan: JSON or .sol" };

    public CheckCommand()
        : base("check", "Price any plan, and list the rules that it breaks")
    {
        Add(problemFlags.File);
        Add(planFile);
        Accept(outputFlags, pricingFlags, problemFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Check a plan after editing it", "check orders.json plan.json"),
        new("See what breaks if everything runs high", "check orders.json plan.json --credibility 1"),
        new("Price another solver's plan", "check R101.txt R101.sol --round dimacs --json"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        string path = parsed.GetRequiredValue(planFile);
        Outputs outputs = outputFlags.Read(parsed, spare: [problemFlags.PathOf(parsed), path]);
        Problem problem = problemFlags.Read(parsed);
        PlanOutput.EnsureWritable(outputs, problem);
        Plan given = pricingFlags.Apply(parsed, PlanFile.Read(path, problem));
        CheckedPlan plan = Checker.Check(problem, given);
        return PlanOutput.Deliver(plan, outputs, session, page => PlanSummary.Write(page, plan, given));
    }
}
