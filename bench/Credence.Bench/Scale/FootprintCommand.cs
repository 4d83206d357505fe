using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using Credence.Bench.Instances;

namespace Credence.Bench.Scale;

/// <summary>Solves one problem in a process of its own, which inherits no memory and no compiled code.</summary>
internal static class FootprintCommand
{
    private const string Name = "footprint";

    /// <summary>The child's side.</summary>
    public static Command Create()
    {
        Argument<string> file = new("file");
        Argument<long> launched = new("launched");
        Command command = new(Name, "One run of scale") { file, launched };
        command.Hidden = true;
        SolveFlags flags = new(command, seconds: 10);
        command.SetAction(parsed => Console.WriteLine(JsonSerializer.Serialize(
            Solve(
                parsed.GetRequiredValue(file),
                flags.Options(parsed),
                new MilestoneRecorder(parsed.GetValue(launched))))));
        return command;
    }

    /// <summary>The parent's side. Timestamps are the machine's, so both count from the same moment.</summary>
    public static Footprint Measure(string file, SolveOptions options)
    {
        string host = Environment.ProcessPath ?? "dotnet";
        bool isShared = Path.GetFileNameWithoutExtension(host) == "dotnet";
        string[] arguments =
        [
            .. isShared ? new[] { typeof(Footprint).Assembly.Location } : [],
            Name, Path.GetFullPath(file), $"{Stopwatch.GetTimestamp()}",
            "--time", $"{options.Time?.TotalSeconds}", "--threads", $"{options.Threads}",
        ];
        using Process child = new() { StartInfo = new(host, arguments) { RedirectStandardOutput = true } };
        child.Start();
        string report = child.StandardOutput.ReadToEnd();
        child.WaitForExit();
        return (child.ExitCode == 0 ? JsonSerializer.Deserialize<Footprint>(report) : null)
            ?? throw new InputException(file, $"its process ended with code {child.ExitCode}; see above for why.");
    }

    private static Footprint Solve(string file, SolveOptions options, MilestoneRecorder recorder)
    {
        Problem problem = Instance.Read(file);
        Milestone read = recorder.Now();
        CheckedPlan plan = Solver.Solve(problem, options, recorder);
        return new Footprint(
            problem.Stops.Count, read, plan.IsComplete ? recorder.FirstPlan : null, recorder.Now(), plan.Cost.Total);
    }

    private sealed class MilestoneRecorder(long launched) : IProgress<SolveProgress>
    {
        public Milestone? FirstPlan { get; private set; }

        public Milestone Now()
        {
            using Process self = Process.GetCurrentProcess();
            return new Milestone(Stopwatch.GetElapsedTime(launched).TotalSeconds, self.PeakWorkingSet64 / 1e6);
        }

        public void Report(SolveProgress value) => FirstPlan ??= value.RequiredLeftOut == 0 ? Now() : null;
    }
}
