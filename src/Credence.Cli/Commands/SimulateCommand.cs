using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary><c>credence simulate</c>: drives a plan from anywhere on many days.</summary>
internal sealed class SimulateCommand : ProblemCommand
{
    private readonly PlanFlags planFlags = new();
    private readonly SimulationFlags simulationFlags = new();
    private readonly RunFlags runFlags = new();

    public SimulateCommand()
        : base(
            "simulate",
            "Show how often a plan runs out or runs late, and what it will cost",
            "Write every figure to .json, or the plan with arrival ranges to .html, .xlsx, .csv or .geojson")
    {
        Add(planFlags.File);
        AddFlags(simulationFlags, runFlags, planFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Find the riskiest routes and stops", "simulate orders.json plan.json"),
        new("Assume that busy days are busy everywhere", "simulate orders.json plan.json --correlation 0.5"),
        new("Save arrival ranges for every customer", "simulate orders.json plan.json --runs 50000 -o risk.json"),
    ];

    protected override ExitCode RunJob(ParseResult parsed, ProcessContext process)
    {
        SimulateJob job = new()
        {
            Problem = ReadProblem(parsed),
            Roads = ReadRoads(parsed),
            Output = ReadOutput(parsed),
            Plan = planFlags.Read(parsed),
            Simulation = simulationFlags.Read(parsed, runFlags.Seed(parsed), runFlags.Threads(parsed)),
        };
        return ResultPrinter.Print(job.Run(Context(process)), job.Output, process, SimulationSummary.Write);
    }
}
