using System.CommandLine;

namespace Credence.Bench;

/// <summary>The flags that say how long each solve runs, and how many run at once.</summary>
internal sealed class SolveFlags : ThreadFlags
{
    private readonly Option<double> time;

    public SolveFlags(Command command, double seconds)
        : base(command)
    {
        time = new("--time") { Description = "Seconds for each solve", DefaultValueFactory = _ => seconds };
        command.Options.Add(time);
    }

    public SolveOptions Options(ParseResult parsed) =>
        new() { Time = TimeSpan.FromSeconds(parsed.GetValue(time)), Threads = Threads(parsed) };
}
