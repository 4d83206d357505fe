using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary><c>--seed</c> and <c>--threads</c>, which searching and simulating share.</summary>
internal sealed class RunFlags : IFlagGroup
{
    private readonly Option<long?> threads =
        Flag.Whole("--threads", "Threads to use [default: one for each core]", 1, 1024);

    public Option<long?> SeedOption { get; } =
        Flag.Whole("--seed", "Fixes the random choices [default: 1]", int.MinValue, int.MaxValue);

    public IEnumerable<Option> Options => [SeedOption, threads];

    public int Seed(ParseResult parsed) => (int)(parsed.GetValue(SeedOption) ?? 1);

    public int Threads(ParseResult parsed) => (int)(parsed.GetValue(threads) ?? Environment.ProcessorCount);
}
