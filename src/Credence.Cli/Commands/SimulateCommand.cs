using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary><c>credence simulate</c>: drives a plan from anywhere on many days.</summary>
internal sealed class SimulateCommand : Subcommand
{
    private readonly ProblemFlags problemFlags = new();
    private readonly PlanFlags planFlags = new();
    private readonly SimulationFlags simulationFlags = new();
    private readonly RunFlags runFlags = new();
    private readonly OutputFlags outputFlags = new("Write every route's and stop's figures to a .json file");

    public SimulateCommand()
        : base("simulate", "Show how often a plan runs out or runs late, and what it will cost")
    {
        Add(problemFlags.File);
        Add(planFlags.File);
        Accept(outputFlags, simulationFlags, runFlags, planFlags, problemFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Find the riskiest routes and stops", "simulate orders.json plan.json"),
        new("Assume that busy days are busy everywhere", "simulate orders.json plan.json --correlation 0.5"),
        new("Save arrival ranges for every customer", "simulate orders.json plan.json --runs 50000 -o risk.json"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        Outputs outputs = outputFlags.Read(parsed, spare: [.. problemFlags.Paths(parsed), planFlags.PathOf(parsed)]);
        outputs.EnsureWritable(RiskFile.EnsureWritable);
        Problem problem = problemFlags.Read(parsed, session);
        CheckedPlan plan = Checker.Check(problem, planFlags.Read(parsed, problem));
        SimulationOptions days = simulationFlags.Read(parsed, runFlags.Seed(parsed), runFlags.Threads(parsed));
        Simulation simulation = Simulate(plan, days, planFlags.PathOf(parsed));
        return outputs.Deliver(
            session,
            path => RiskFile.Write(simulation, path),
            stream => RiskFile.Write(simulation, stream),
            page => SimulationSummary.Write(page, simulation));
    }

    private static Simulation Simulate(CheckedPlan plan, SimulationOptions days, string path)
    {
        try
        {
            return Simulator.Simulate(plan, days);
        }
        catch (InputException refusal)
        {
            throw new InputException($"{path}, {refusal.Place}", refusal.Reason, refusal);
        }
    }
}
