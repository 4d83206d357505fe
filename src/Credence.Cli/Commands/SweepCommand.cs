using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Summary;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary><c>credence sweep</c>: sets cost against risk, level by level.</summary>
internal sealed class SweepCommand : ProblemCommand
{
    private readonly SearchFlags searchFlags = new();
    private readonly MethodFlags methodFlags = new();
    private readonly SimulationFlags simulationFlags = new();
    private readonly ObjectiveFlags objectiveFlags = new();

    private readonly Option<LevelList?> levels = Flag.Of(
        "--levels",
        "list",
        "The credibility levels to compare [default: 0.1,0.2,…,1]",
        "give numbers above 0 and at most 1 with commas between them, such as 0.5,0.75,1",
        LevelList.Parse);

    private readonly Option<double?> punctuality = Flag.Number(
        "--punctuality",
        "share",
        "The share of hard time limits that the recommended level must keep [default: 0.95]",
        share => share is >= 0 and <= 1,
        "give a number from 0 to 1; at 0, cost alone decides");

    public SweepCommand()
        : base(
            "sweep",
            "Plan at each credibility level, and show what each step of safety costs",
            $"Write the recommended plan to {OutputFlags.PlanFormats}")
    {
        Add(levels);
        Add(punctuality);
        AddFlags(searchFlags, methodFlags, simulationFlags, objectiveFlags);
        objectiveFlags.HideCredibility();
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Compare ten levels, and save the recommended plan", "sweep orders.json -o plan.json"),
        new("Look closely at a few, within a minute", "sweep orders.json --levels 0.6,0.65,0.7 --time 60"),
    ];

    protected override ExitCode RunJob(ParseResult parsed, ProcessContext process)
    {
        JobContext context = InterruptibleContext(process);
        SolveOptions search = searchFlags.Read(parsed);
        SweepOptions defaults = new();
        SweepJob job = new()
        {
            Problem = ReadProblem(parsed) with { Overrides = objectiveFlags.Read(parsed) },
            Roads = ReadRoads(parsed),
            Output = ReadOutput(parsed),
            Method = methodFlags.Read(parsed),
            Sweep = new SweepOptions
            {
                Solve = search,
                Simulation = simulationFlags.Read(parsed, search.Seed, search.Threads),
                Levels = parsed.GetValue(levels)?.Values ?? defaults.Levels,
                Punctuality = parsed.GetValue(punctuality) ?? defaults.Punctuality,
            },
        };
        return ResultPrinter.Print(job.Run(context), job.Output, process, SweepSummary.Write);
    }
}
