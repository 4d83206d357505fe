using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary><c>credence compare</c>: gives every method that applies the same problem and the same time.</summary>
internal sealed class CompareCommand : ProblemCommand
{
    private readonly SearchFlags searchFlags = new("How long each method may take [default: 5]");
    private readonly ObjectiveFlags objectiveFlags = new();

    public CompareCommand()
        : base(
            "compare",
            "Run every method that applies, with equal time",
            $"Write the best plan to {OutputFlags.PlanFormats}") =>
        AddFlags(searchFlags, objectiveFlags);

    public override IReadOnlyList<Example> Examples =>
    [
        new("Set the papers' methods against the default", "compare CMT1.vrp --round none"),
        new("Give each half a minute on one core", "compare orders.json --time 30 --threads 1 --json"),
    ];

    protected override ExitCode RunJob(ParseResult parsed, ProcessContext process)
    {
        JobContext context = InterruptibleContext(process);
        CompareJob job = new()
        {
            Problem = ReadProblem(parsed) with { Overrides = objectiveFlags.Read(parsed) },
            Roads = ReadRoads(parsed),
            Output = ReadOutput(parsed),
            Search = searchFlags.Read(parsed),
        };
        return ResultPrinter.Print(job.Run(context), job.Output, process, ComparisonSummary.Write);
    }
}
