using System.CommandLine;
using Credence.Formats;

namespace Credence.Cli.Flags;

/// <summary><c>-o</c> and <c>--json</c>.</summary>
/// <param name="description">What <c>-o</c> writes, for <c>--help</c>.</param>
internal sealed class OutputFlags(string description) : IFlagGroup
{
    public const string PlanFormats = ".html, .xlsx, .csv, .geojson, .json or .sol; may be repeated";
    public const string ForPlan = $"Write the plan to {PlanFormats}";
    public const string ForProblem = "Write the problem to a .json file, not to standard output";

    private readonly Option<string[]> files = new("--output", "-o") { HelpName = "file", Description = description };
    private readonly Option<bool> json = new("--json")
    {
        Description = "Put JSON, and nothing else, on standard output",
        Arity = ArgumentArity.Zero,
    };

    public IEnumerable<Option> Options => [files, json];

    public OutputOptions Read(ParseResult parsed) => new()
    {
        Targets = [.. (parsed.GetValue(files) ?? []).Distinct().Select(path => new OutputTarget(path))],
        Json = parsed.GetValue(json),
    };
}
