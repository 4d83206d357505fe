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
    private readonly RoadFlags roadFlags = new();
    private readonly OutputFlags outputFlags = new(PlanOutput.Description);

    public CheckCommand()
        : base("check", "Price any plan, and list the rules that it breaks")
    {
        Add(problemFlags.File);
        Add(planFlags.File);
        Accept(outputFlags, roadFlags, planFlags, problemFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Check a plan after editing it", "check orders.json plan.json"),
        new("See what breaks if everything runs high", "check orders.json plan.json --credibility 1"),
        new("Turn a saved plan into a workbook", "check orders.json plan.json -o routes.xlsx"),
        new("Price another solver's plan", "check R101.txt R101.sol --round dimacs --json"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        Outputs outputs = outputFlags.Read(parsed, spare: [.. problemFlags.Paths(parsed), planFlags.PathOf(parsed)]);
        using RoadServer roads = roadFlags.Read(parsed, session);
        PlanOutput output = new(outputs, session, roads, roadFlags.Tiles(parsed, outputs));
        Problem problem = problemFlags.Read(parsed, session);
        Plan given = planFlags.Read(parsed, problem);
        CheckedPlan plan = Checker.Check(output.Prepare(problem), given);
        WriteOptions extras = new() { Simulation = outputs.ShowRisk ? Outlook.QuickLook(plan, new()) : null };
        return output.Deliver(plan, extras, page => PlanSummary.Write(page, plan, given));
    }
}
