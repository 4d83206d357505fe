using System.CommandLine;

namespace Credence.Cli.Flags;

/// <summary>How long to search.</summary>
/// <param name="timeDescription">What <c>--time</c> limits, for <c>--help</c>.</param>
internal sealed class SearchFlags(
    string timeDescription = "How long the whole command may take [default: by the problem's size]") : IFlagGroup
{
    private readonly Option<double?> time = Flag.Number(
        "--time",
        "seconds",
        timeDescription,
        seconds => seconds is >= 0 and <= 1_000_000,
        "give seconds from 0 to 1000000, such as 30 or 2.5");

    private readonly Option<long?> iterations = Flag.Whole(
        "--iterations",
        "Steps for each thread; the same seed and threads then give the same plan",
        0,
        (long)Limits.Number);

    private readonly RunFlags run = new();

    public IEnumerable<Option> Options => [time, iterations, .. run.Options];

    /// <summary>The options as given, with no time yet set aside for the rest of the command.</summary>
    public SolveOptions Read(ParseResult parsed) => new()
    {
        Time = parsed.GetValue(time) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        Iterations = parsed.GetValue(iterations),
        Seed = run.Seed(parsed),
        Threads = run.Threads(parsed),
    };
}
