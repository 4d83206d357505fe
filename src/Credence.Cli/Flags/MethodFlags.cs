using System.CommandLine;
using Credence.Formats;
using Credence.Methods;

namespace Credence.Cli.Flags;

/// <summary>Which method searches, with which options, and from which plan.</summary>
internal sealed class MethodFlags : IFlagGroup
{
    private readonly Option<string> method = new("--method")
    {
        HelpName = "name",
        Description = $"How to search: {string.Join(", ", MethodCatalog.Names)}",
    };

    private readonly Option<string[]> settings = new("--set")
    {
        HelpName = "name=value",
        Description = "An option of a published method; may be repeated",
    };

    private readonly Option<string> initial = new("--initial")
    {
        HelpName = "plan",
        Description = "Start from this plan, even if it is now broken or lacks stops",
    };

    public IEnumerable<Option> Options => [initial, method, settings];

    public MethodInput Read(ParseResult parsed) => new()
    {
        Name = parsed.GetValue(method),
        Settings = parsed.GetValue(settings) ?? [],
        InitialPlan = InputSource.OfPath(parsed.GetValue(initial)),
    };
}
