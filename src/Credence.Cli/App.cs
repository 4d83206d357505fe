using System.CommandLine;
using System.CommandLine.Help;
using Credence.Cli.Commands;
using Credence.Cli.Terminal;

namespace Credence.Cli;

/// <summary>The <c>credence</c> command: picks the job, and turns whatever goes wrong into a line and a code.</summary>
internal static class App
{
    private const string Description =
        "Plans delivery and collection routes when quantities and times are estimates.";

    public static ExitCode Run(string[] arguments, ProcessContext process)
    {
        try
        {
            return Dispatch(arguments, process);
        }
        catch (Exception fault)
        {
            return Report(fault is AggregateException several ? several.Flatten().InnerExceptions[0] : fault, process);
        }
    }

    private static ExitCode Dispatch(string[] arguments, ProcessContext process)
    {
        // A RootCommand would take its name from the assembly.
        Command root = new("credence", Description)
        {
            new SolveCommand(),
            new CheckCommand(),
            new SimulateCommand(),
            new SweepCommand(),
            new BacktestCommand(),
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
            process.Output.Write(Help.Of(parsed, process.Output.Width));
            return arguments.Length > 0 ? ExitCode.Done : ExitCode.BadInput;
        }

        UsageErrors.ThrowIfAny(parsed);
        if ((parsed.CommandResult.Command as ProblemCommand)?.SavedArguments(parsed, process) is [_, ..] saved)
        {
            int afterName = Array.IndexOf(arguments, parsed.CommandResult.Command.Name) + 1;
            parsed = root.Parse([.. arguments[..afterName], .. saved, .. arguments[afterName..]], noResponseFiles);
            UsageErrors.ThrowIfAny(parsed);
        }

        if (parsed.CommandResult.Command is Subcommand command)
        {
            return command.Run(parsed, process);
        }

        // With no command and no fault, --version is all that is left.
        process.Output.Write(Help.Version + Environment.NewLine);
        return ExitCode.Done;
    }

    private static ExitCode Report(Exception fault, ProcessContext process)
    {
        try
        {
            process.WriteError(fault switch
            {
                InputException or IOException or UnauthorizedAccessException => fault.Message,
                OutOfMemoryException => "there is not enough memory; split the problem, or use fewer --threads.",
                _ => $"a fault of ours, please report it with your input: {fault.GetType().Name}: {fault.Message}",
            });
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Standard error has failed too, which leaves only the exit code.
        }

        return fault is InputException ? ExitCode.BadInput : ExitCode.Fault;
    }
}
