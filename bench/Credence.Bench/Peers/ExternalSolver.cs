using System.CommandLine.Parsing;
using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Credence.Formats;

namespace Credence.Bench.Peers;

/// <summary>Any program that reads the problem's file and writes a .sol file. No shell stands between.</summary>
internal sealed partial class ExternalSolver : IComparedSolver
{
    public const string Option = "--peer";

    public const string Help =
        "Another solver, as NAME=COMMAND; may be repeated. In the command, {problem} is the file to read, {solution} "
        + "the .sol file to write, {time} the seconds, {seed} the seed, {round} 1 if distances are rounded to whole "
        + "numbers and else 0, and {rounding} nearest, none or dimacs";

    private static readonly Dictionary<string, Func<Invocation, string>> Fields = new()
    {
        ["{problem}"] = invocation => Path.GetFullPath(invocation.Setup.Instance.Path),
        ["{solution}"] = invocation => invocation.Solution,
        ["{time}"] = invocation => $"{invocation.Setup.Limit}",
        ["{seed}"] = invocation => $"{invocation.Setup.Seed}",
        ["{round}"] = invocation => invocation.Round == Rounding.Nearest ? "1" : "0",
        ["{rounding}"] = invocation => $"{invocation.Round}".ToLowerInvariant(),
    };

    private readonly string[] words;

    public ExternalSolver(string definition)
    {
        string[] parts = definition.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts is not [{ Length: > 0 } name, string command] || !command.Contains("{solution}"))
        {
            throw new InputException(
                Option, $"\"{definition}\" is not understood; write \"NAME=PROGRAM {{problem}} {{solution}} …\".");
        }

        if (Field().Matches(command).FirstOrDefault(field => !Fields.ContainsKey(field.Value)) is { } unknown)
        {
            throw new InputException(Option, $"{unknown} is unknown; use {string.Join(", ", Fields.Keys)}.");
        }

        Name = name;
        words = [.. CommandLineParser.SplitCommandLine(command)];
    }

    public string Name { get; }

    public RunResult Run(RunSetup setup)
    {
        Problem problem = setup.Instance.Read();
        using TemporaryFolder temporary = new();
        Invocation invocation = new(setup, temporary.PathOf("plan.sol"), problem.Travel.Round);

        // A solver that overruns keeps its plan, and its wall time shows it. Only one that hangs is stopped.
        TimeSpan timeout = TimeSpan.FromSeconds((3 * setup.Limit) + 30);
        Stopwatch clock = Stopwatch.StartNew();
        using Process process = Start(invocation);
        bool ended = process.WaitForExit(timeout);
        RunResult result = new(Name, setup, clock.Elapsed.TotalSeconds);
        if (!ended)
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(timeout);
            return result with { Failure = ("no plan", $"it was stopped after {timeout.TotalSeconds:0.#} s") };
        }

        try
        {
            return File.Exists(invocation.Solution)
                ? result.With(problem, PlanFile.Parse(File.ReadAllText(invocation.Solution), problem))
                : result with { Failure = ("no plan", $"it wrote no file, and ended with code {process.ExitCode}") };
        }
        catch (InputException unreadable)
        {
            return result with { Failure = ("invalid", unreadable.Message) };
        }
    }

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Field();

    /// <summary>Its log is dropped, to keep the table whole. What it writes to standard error is shown.</summary>
    private Process Start(Invocation invocation)
    {
        string[] filled = [.. words.Select(word => Field().Replace(word, field => Fields[field.Value](invocation)))];
        Process process = new() { StartInfo = new(filled[0], filled[1..]) { RedirectStandardOutput = true } };
        try
        {
            process.Start();
        }
        catch (Win32Exception)
        {
            process.Dispose();
            throw new InputException(Option, $"\"{filled[0]}\" cannot be started; give the path of a program.");
        }

        process.BeginOutputReadLine();
        return process;
    }

    private sealed record Invocation(RunSetup Setup, string Solution, Rounding Round);
}
