using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary>Which days to simulate.</summary>
internal sealed class SimulationFlags : IFlagGroup
{
    private readonly Option<long?> runs =
        Flag.Whole("--runs", "How many days to simulate [default: 10000]", 1, 10_000_000);

    private readonly Option<double?> correlation = Flag.Number(
        "--correlation",
        "number",
        "How far the estimates run high or low together, 0 to 1 [default: 0]",
        value => value is >= 0 and <= 1,
        "give a number from 0 to 1, such as 0.3");

    public IEnumerable<Option> Options => [runs, correlation];

    public SimulationOptions Read(ParseResult parsed, int seed, int threads)
    {
        SimulationOptions defaults = new() { Seed = seed, Threads = threads };
        return defaults with
        {
            Runs = (int)(parsed.GetValue(runs) ?? defaults.Runs),
            Correlation = parsed.GetValue(correlation) ?? defaults.Correlation,
        };
    }
}
