using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary>Flags that belong together, and mean the same in every command that takes them.</summary>
internal interface IFlagGroup
{
    IEnumerable<Option> Options { get; }
}
