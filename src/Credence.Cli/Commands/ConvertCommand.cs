using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary><c>credence convert</c>: turns any input into problem JSON.</summary>
internal sealed class ConvertCommand : Subcommand
{
    private readonly ProblemFlags problemFlags = new();
    private readonly GoalFlags goalFlags = new();
    private readonly RoadFlags roadFlags = new(drawsMaps: false);
    private readonly OutputFlags outputFlags = new(ProblemOutput.Description);

    public ConvertCommand()
        : base("convert", "Turn any problem file into problem JSON")
    {
        Add(problemFlags.File);
        Accept(outputFlags, roadFlags, goalFlags, problemFlags);
    }

    public override IReadOnlyList<Example> Examples =>
    [
        new("Turn a benchmark file into JSON to edit", "convert R101.txt -o R101.json"),
        new("Save road times, to plan with no server", "convert day.json --osrm http://localhost:5000 -o roads.json"),
        new("Print it with rounded distances and ten vehicles", "convert R101.txt --round nearest --vehicles 10"),
    ];

    public override ExitCode Run(ParseResult parsed, Session session)
    {
        Outputs outputs = outputFlags.Read(parsed, spare: problemFlags.Paths(parsed));
        outputs.EnsureWritable(ProblemFile.EnsureWritable);
        using RoadServer roads = roadFlags.Read(parsed, session);
        Problem problem = goalFlags.Apply(parsed, problemFlags.Read(parsed, session));
        return ProblemOutput.Deliver(roads.Measure(problem, replaceMatrices: true), outputs, session);
    }
}
