using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary><c>credence convert</c>: turns any input into problem JSON.</summary>
internal sealed class ConvertCommand : ProblemCommand
{
    private readonly ObjectiveFlags objectiveFlags = new();

    public ConvertCommand()
        : base("convert", "Turn any problem file into problem JSON", OutputFlags.ForProblem, drawsMaps: false) =>
        AddFlags(objectiveFlags);

    public override IReadOnlyList<Example> Examples =>
    [
        new("Turn a benchmark file into JSON to edit", "convert R101.txt -o R101.json"),
        new("Save road times, to plan with no server", "convert day.json --osrm http://localhost:5000 -o roads.json"),
        new("Print it with rounded distances and ten vehicles", "convert R101.txt --round nearest --vehicles 10"),
    ];

    protected override ExitCode RunJob(ParseResult parsed, ProcessContext process)
    {
        ConvertJob job = new()
        {
            Problem = ReadProblem(parsed) with { Overrides = objectiveFlags.Read(parsed) },
            Roads = ReadRoads(parsed),
            Output = ReadOutput(parsed),
        };
        return ResultPrinter.Print(job.Run(Context(process)), job.Output, process);
    }
}
