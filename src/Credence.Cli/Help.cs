using System.CommandLine;
using System.CommandLine.Help;
using System.Reflection;
using Credence.Cli.Commands;

namespace Credence.Cli;

/// <summary>The texts of <c>--help</c> and <c>--version</c>.</summary>
internal static class Help
{
    private const string ExitCodes = """
        Exit codes:
          0  done
          1  a fault of ours or of the system
          2  bad input or usage
          3  required stops are left out, or the plan breaks a rule
        """;

    /// <summary>The package's version, without the commit that follows a plus sign.</summary>
    public static string Version =>
        typeof(Help).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion.Split('+')[0];

    /// <summary>The standard help, then a command's examples or, at the top, the first example of each.</summary>
    public static string Of(ParseResult parsed, int width)
    {
        StringWriter text = new();
        parsed.InvocationConfiguration.Output = text;
        new HelpAction { MaxWidth = width }.Invoke(parsed);

        Command command = parsed.CommandResult.Command;
        IEnumerable<Example> examples = (command as Subcommand)?.Examples
            ?? command.Subcommands.OfType<Subcommand>().Select(each => each.Examples[0]);
        IEnumerable<string> entries = examples.Select(each => $"  {each.Purpose}:\n    credence {each.Arguments}\n");
        string standard = text.ToString().TrimEnd().ReplaceLineEndings("\n").Replace(" \n", "\n");
        return $"{standard}\n\nExamples:\n{string.Concat(entries)}\n{ExitCodes}\n".ReplaceLineEndings();
    }
}
