using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary><c>credence backtest</c>: tests service levels on the days of a history.</summary>
internal sealed class BacktestCommand : ProblemCommand
{
    private readonly BacktestFlags backtestFlags = new();

    public BacktestCommand()
        : base(
            "backtest",
            "Plan past days from earlier records only, and show how often the promise held",
            "Write the figures to .json, or a report with their charts to .html") => AddFlags(backtestFlags);

    public override IReadOnlyList<Example> Examples =>
    [
        new("See whether 19 days in 20 would have held", "backtest customers.json --history records.csv -o test.html"),
        new("Plan week by week", "backtest customers.json --history records.csv --every week --from 2026-06-01"),
    ];

    protected override ExitCode RunJob(ParseResult parsed, ProcessContext process)
    {
        BacktestJob job = new()
        {
            Problem = ReadProblem(parsed),
            Roads = ReadRoads(parsed),
            Output = ReadOutput(parsed),
            Backtest = backtestFlags.Read(parsed),
        };
        return ResultPrinter.Print(job.Run(Context(process)), job.Output, process, BacktestSummary.Write);
    }
}
