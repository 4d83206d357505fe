using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary>What makes one plan better than another, where the command line overrules the problem file.</summary>
internal sealed class ObjectiveFlags : IFlagGroup
{
    private readonly PricingFlags pricing = new(byDefault: "the problem's");
    private readonly Option<Objective?> objective = Flag.Choice<Objective>(
        "--objective", "name", "What to minimise first");

    public IEnumerable<Option> Options => [.. pricing.Options, objective];

    /// <summary>
    /// For a command that sets the level itself. Giving one is then refused with the reason, not as a typo.
    /// </summary>
    public void HideCredibility() => pricing.HideCredibility();

    public Overrides Read(ParseResult parsed) => pricing.Read(parsed) with { Objective = parsed.GetValue(objective) };
}
