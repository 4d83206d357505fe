using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary><c>credence check</c>: prices a plan from anywhere, and lists what it breaks.</summary>
internal sealed class CheckCommand : ProblemCommand
{
    private readonly PlanFlags planFlags = new();

    public CheckCommand()
        : base("check", "Price any plan, and list the rules that it breaks", OutputFlags.ForPlan)
    {
        Add(planFlags.File);
        AddFlags(planFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Check a plan after editing it", "check orders.json plan.json"),
        new("See what breaks if everything runs high", "check orders.json plan.json --credibility 1"),
        new("Turn a saved plan into a workbook", "check orders.json plan.json -o routes.xlsx"),
        new("Price another solver's plan", "check R101.txt R101.sol --round dimacs --json"),
    ];

    protected override ExitCode RunJob(ParseResult parsed, ProcessContext process)
    {
        CheckJob job = new()
        {
            Problem = ReadProblem(parsed),
            Roads = ReadRoads(parsed),
            Output = ReadOutput(parsed),
            Plan = planFlags.Read(parsed),
        };
        JobResult<PlanCheck> result = job.Run(Context(process));
        return ResultPrinter.Print(
            result,
            job.Output,
            process,
            (text, check) => PlanSummary.Write(text, check.Plan, check.Given, result.UnplacedOrders));
    }
}
