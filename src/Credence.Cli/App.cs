using System.CommandLine;
using System.CommandLine.Help;
using Credence.Cli.Commands;

namespace Credence.Cli;

/// <summary>The <c>credence</c> command: picks the job, and turns whatever goes wrong into a line and a code.</summary>
internal static class App
{
    private const string Description =
        "Plans delivery and collection routes when quantities and times are estimates.";

    public static ExitCode Run(string[] arguments, Session session)
    {
        try
        {
            return Dispatch(arguments, session);
        }
        catch (Exception fault)
        {
            return Report(fault is AggregateException several ? several.Flatten().InnerExceptions[0] : fault, session);
        }
    }

    private static ExitCode Dispatch(string[] arguments, Session session)
    {
        // A RootCommand would take its name from the assembly.
        Command root = new("credence", Description)
        {
            new SolveCommand(),
            new CheckCommand(),
            new SimulateCommand(),
            new SweepCommand(),
            new CompareCommand(),
            new ConvertCommand(),
            new TemplateCommand(),
            new GenerateCommand(),
            new HelpOption("--help", "-h") { Description = "Show this help" },
            new VersionOption { Description = "Show the version" },
        };

        // A name that begins with @ is a file like any other.
        ParserConfiguration noResponseFiles = new() { ResponseFileTokenReplacer = null };
        ParseResult parsed = root.Parse(arguments.Length > 0 ? arguments : ["--help"], noResponseFiles);
        if (parsed.Action is HelpAction)
        {
            session.Output.Write(Help.Of(parsed, session.Output.Width));
            return arguments.Length > 0 ? ExitCode.Done : ExitCode.BadInput;
        }

        Usage.Require(parsed);
        if (parsed.CommandResult.Command is Subcommand command)
        {
            return command.Run(parsed, session);
        }

        // With no command and no fault, --version is all that is left.
        session.Output.Write(Help.Version + Environment.NewLine);
        return ExitCode.Done;
    }

    private static ExitCode Report(Exception fault, Session session)
    {
        try
        {
            session.Complain(fault switch
            {
                InputException or IOException or UnauthorizedAccessException => fault.Message,
                OutOfMemoryException => "there is not enough memory; split the problem, or use fewer --threads.",
                _ => $"a fault of ours, please report it with your input: {fault.GetType().Name}: {fault.Message}",
            });
        }
        catch (Exception unheard) when (unheard is IOException or UnauthorizedAccessException)
        {
            // Standard error is out of order too, so the exit code must speak alone.
        }

        return fault is InputException ? ExitCode.BadInput : ExitCode.Fault;
    }
}
