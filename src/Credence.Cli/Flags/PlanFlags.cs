using System.CommandLine;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary>The plan file, and the settings at which to price it.</summary>
internal sealed class PlanFlags : IFlagGroup
{
    private readonly PricingFlags pricing = new(byDefault: "the plan's");

    public Argument<string> File { get; } = new("plan") { Description = "A plan: JSON or .sol" };

    public IEnumerable<Option> Options => pricing.Options;

    public PlanInput Read(ParseResult parsed) =>
        new(new InputSource(parsed.GetRequiredValue(File))) { Overrides = pricing.Read(parsed) };
}
