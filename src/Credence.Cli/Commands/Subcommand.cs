using System.CommandLine;
using Credence.Cli.Flags;
using Credence.Cli.Terminal;

namespace Credence.Cli.Commands;

/// <summary>One job of <c>credence</c>: its flags, its examples, and what it does.</summary>
internal abstract class Subcommand(string name, string description) : Command(name, description)
{
    /// <summary>The examples for <c>--help</c>, the most common first.</summary>
    public abstract IReadOnlyList<Example> Examples { get; }

    /// <exception cref="InputException">A file or flag cannot be used.</exception>
    public abstract ExitCode Run(ParseResult parsed, ProcessContext process);

    /// <summary>Takes these flags, in the order in which <c>--help</c> lists them.</summary>
    protected void AddOptions(params IEnumerable<IFlagGroup> groups)
    {
        foreach (Option option in groups.SelectMany(group => group.Options))
        {
            Add(option);
        }
    }
}
