using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary>A command that reads a problem. It turns its flags into a job, runs that, and prints the result.</summary>
internal abstract class ProblemCommand : Subcommand
{
    private readonly ProblemFlags problemFlags = new();
    private readonly FlagFile flagFile = new();
    private readonly RoadFlags roadFlags;
    private readonly OutputFlags outputFlags;

    /// <param name="name">The command's name.</param>
    /// <param name="description">What it does, for <c>--help</c>.</param>
    /// <param name="outputDescription">What its <c>-o</c> writes, for <c>--help</c>.</param>
    /// <param name="drawsMaps">Whether it can write a report.</param>
    protected ProblemCommand(string name, string description, string outputDescription, bool drawsMaps = true)
        : base(name, description)
    {
        roadFlags = new RoadFlags(drawsMaps);
        outputFlags = new OutputFlags(outputDescription);
        Add(problemFlags.File);
    }

    /// <summary>The arguments that the files of <c>--flags</c> add.</summary>
    public string[] SavedArguments(ParseResult parsed, ProcessContext process) =>
        flagFile.Arguments(parsed, process.WriteLine);

    public sealed override ExitCode Run(ParseResult parsed, ProcessContext process)
    {
        try
        {
            return RunJob(parsed, process);
        }
        catch (InputException fault) when (fault.InnerException is AggregateException)
        {
            // The observer has listed them.
            throw new InputException(
                "", "mend the faults above, or keep a column out of planning with --column details=HEADER.", fault);
        }
    }

    protected static JobContext Context(ProcessContext process) =>
        new() { Observer = new TerminalObserver(process, CancellationToken.None), Elapsed = process.Elapsed };

    /// <summary>From this call on, Ctrl+C asks the job to finish with what it has.</summary>
    protected static JobContext InterruptibleContext(ProcessContext process)
    {
        CancellationToken interrupt = process.CatchInterrupts();
        return Context(process) with { Observer = new TerminalObserver(process, interrupt), Interrupt = interrupt };
    }

    protected abstract ExitCode RunJob(ParseResult parsed, ProcessContext process);

    /// <summary>Takes the command's own flags, between those that all share.</summary>
    protected void AddFlags(params IEnumerable<IFlagGroup> own) =>
        AddOptions([outputFlags, roadFlags, .. own, problemFlags, flagFile]);

    protected ProblemInput ReadProblem(ParseResult parsed) => problemFlags.Read(parsed);

    protected RoadOptions ReadRoads(ParseResult parsed) => roadFlags.Read(parsed);

    protected OutputOptions ReadOutput(ParseResult parsed) =>
        outputFlags.Read(parsed) with { Tiles = roadFlags.Tiles(parsed) };
}
