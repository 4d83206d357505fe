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
    private readonly RoadFlags roadFlags = new();
    private readonly OutputFlags outputFlags =
        new("Write every figure to .json, or the plan with arrival ranges to .html, .xlsx, .csv or .geojson");

    public SimulateCommand()
        : base("simulate", "Show how often a plan runs out or runs late, and what it will cost")
    {
        Add(problemFlags.File);
        Add(planFlags.File);
        Accept(outputFlags, roadFlags, simulationFlags, runFlags, planFlags, problemFlags);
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
        using RoadServer roads = roadFlags.Read(parsed, session);
        PlanOutput output = new(outputs, session, roads, roadFlags.Tiles(parsed, outputs));
        Problem problem = problemFlags.Read(parsed, session);
        Plan given = planFlags.Read(parsed, problem);
        CheckedPlan plan = Checker.Check(output.Prepare(problem), given);
        SimulationOptions days = simulationFlags.Read(parsed, runFlags.Seed(parsed), runFlags.Threads(parsed));
        Simulation simulation = Simulate(plan, days, planFlags.PathOf(parsed));
        return outputs.Deliver(
            session,
            path => Write(simulation, output, path),
            stream => RiskFile.Write(simulation, stream),
            page => SimulationSummary.Write(page, simulation));
    }

    private static void Write(Simulation simulation, PlanOutput output, string path)
    {
        if (Outputs.IsAny(path, ".json"))
        {
            RiskFile.Write(simulation, path);
        }
        else
        {
            output.Write(simulation.Plan, new WriteOptions { Simulation = simulation }, path);
        }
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
