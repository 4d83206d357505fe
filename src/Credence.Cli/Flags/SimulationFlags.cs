using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary>Which days to simulate.</summary>
internal sealed class SimulationFlags : IFlagGroup
{
    private readonly Option<long?> runs =
        Flag.Whole("--runs", "How many days to simulate [default: 10000]", 1, 10_000_000);

    private readonly Option<double?> correlation = NewCorrelation();

    public IEnumerable<Option> Options => [runs, correlation];

    public static Option<double?> NewCorrelation() => Flag.Number(
        "--correlation",
        "number",
        "How far all estimates run high or low together, 0 to 1 [default: as learned, or 0]",
        value => value is >= 0 and <= 1,
        "give a number from 0 to 1, such as 0.3");

    public SimulationOptions Read(ParseResult parsed, int seed, int threads)
    {
        SimulationOptions defaults = new() { Seed = seed, Threads = threads };
        SimulationOptions options = defaults with { Runs = (int)(parsed.GetValue(runs) ?? defaults.Runs) };
        return parsed.GetValue(correlation) is { } given ? options with { Correlation = given } : options;
    }
}
