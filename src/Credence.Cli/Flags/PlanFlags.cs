using System.CommandLine;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary>The plan file, and the settings at which to price it.</summary>
internal sealed class PlanFlags : IFlagGroup
{
    private readonly PricingFlags pricing = new(byDefault: "the plan's");

    public Argument<string> File { get; } = new("plan") { Description = "A plan: JSON or .sol" };

    public IEnumerable<Option> Options => pricing.Options;

    public string PathOf(ParseResult parsed) => parsed.GetRequiredValue(File);

    /// <exception cref="InputException">The file cannot be read, or is not a plan.</exception>
    public Plan Read(ParseResult parsed, Problem problem) =>
        pricing.Apply(parsed, PlanFile.Read(PathOf(parsed), problem));
}
