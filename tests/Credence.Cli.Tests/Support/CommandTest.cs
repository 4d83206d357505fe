using System.Text;
using Credence.Cli.Commands;
using Credence.Cli.Terminal;

namespace Credence.Cli.Tests;

/// <summary>Gives each test a folder of its own, and runs the command inside the test's process.</summary>
public abstract class CommandTest : IDisposable
{
    /// <summary>
    /// A depot and two stops on the corners of a 3-4-5 triangle. One van takes both, for a distance of 12, up to
    /// credibility 0.75, where each needs 5; above that it takes two vans, for 6 + 10 = 16.
    /// </summary>
    protected const string Triangle = """
        {"version": 1, "credibility": 0.5,
         "depots": [{"id": "yard", "x": 0, "y": 0}],
         "vehicles": [{"id": "van", "count": 2, "capacity": 10}],
         "stops": [{"id": "inn", "x": 3, "y": 0, "delivery": [3, 4, 6]},
                   {"id": "mill", "x": 3, "y": 4, "delivery": [3, 4, 6]}]}
        """;

    protected static readonly string Bakery = Repository.PathOf("examples", "bakery.json");

    /// <summary>A search that is short, and the same on every run.</summary>
    protected static readonly string[] Briefly = ["--iterations", "300", "--threads", "1"];

    protected string Folder { get; } = Directory.CreateTempSubdirectory("credence-").FullName;

    public void Dispose()
    {
        Directory.Delete(Folder, recursive: true);
        GC.SuppressFinalize(this);
    }

    protected static Outcome Run(params string[] arguments) => Run(process => process, arguments);

    protected static Outcome Solve(string path, params string[] flags) => Run(["solve", path, .. Briefly, .. flags]);

    private protected static Outcome Run(Func<ProcessContext, ProcessContext> adjust, params string[] arguments)
    {
        using MemoryStream output = new(), error = new();
        ProcessContext process = new(new StandardStream(output), new StandardStream(error), () => default);
        ExitCode code = App.Run(arguments, adjust(process));
        return new Outcome(
            (int)code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    protected string PathOf(string name) => Path.Combine(Folder, name);

    protected string Save(string text, string name = "problem.json")
    {
        File.WriteAllText(PathOf(name), text);
        return PathOf(name);
    }

    /// <summary>Saves a plan of routes such as <c>"van 1: inn mill"</c>.</summary>
    protected string SavePlan(params string[] routes)
    {
        IEnumerable<string> entries =
            from words in routes.Select(route => route.Split([' ', ':'], StringSplitOptions.RemoveEmptyEntries))
            let visits = string.Join(", ", words[2..].Select(stop => $$"""{"stop": "{{stop}}"}"""))
            select $$"""{"vehicle": "{{words[0]}}", "unit": {{words[1]}}, "visits": [{{visits}}]}""";
        return Save($$"""{"version": 1, "routes": [{{string.Join(", ", entries)}}]}""", "plan.json");
    }
}
