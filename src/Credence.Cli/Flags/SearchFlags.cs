using System.CommandLine;
using Credence.Formats;
using Credence.Methods;

namespace Credence.Cli.Flags;

/// <summary>How long, how and from where to search.</summary>
internal sealed class SearchFlags : IFlagGroup
{
    private readonly Option<double?> time = Flag.Number(
        "--time",
        "seconds",
        "How long the whole command may take [default: by the problem's size]",
        seconds => seconds is >= 0 and <= 1_000_000,
        "give seconds from 0 to 1000000, such as 30 or 2.5");

    private readonly Option<long?> iterations = Flag.Whole(
        "--iterations",
        "Steps for each thread; the same seed and threads then give the same plan",
        0,
        (long)Limits.Number);

    private readonly RunFlags run = new();

    private readonly Option<string> initial = new("--initial")
    {
        HelpName = "plan",
        Description = "Start from this plan, even if it is now broken or lacks stops",
    };

    private readonly Option<Method?> method = Flag.Choice<Method>("--method", "name", "How to search");

    private enum Method
    {
        Default,
        Exact,
    }

    public IEnumerable<Option> Options => [time, iterations, .. run.Options, initial, method];

    /// <summary>The options as given: their time is still that of the whole command.</summary>
    /// <exception cref="InputException">The initial plan cannot be read.</exception>
    public SolveOptions Read(ParseResult parsed, Problem problem) => new()
    {
        Time = parsed.GetValue(time) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        Iterations = parsed.GetValue(iterations),
        Seed = run.Seed(parsed),
        Threads = run.Threads(parsed),
        Method = parsed.GetValue(method) == Method.Exact ? new ExactMethod() : null,
        Initial = parsed.GetValue(initial) is { } path ? PlanFile.Read(path, problem) : null,
    };
}
