using System.CommandLine;
using Credence.Formats;
using Credence.Methods;

namespace Credence.Bench.Scale;

/// <summary>How the time to a first complete plan, and memory, grow with the number of stops.</summary>
internal static class ScaleCommand
{
    private const string None = "none";

    public static Command Create()
    {
        Argument<FileInfo[]> files = new("files") { Description = "Problems to measure after the generated ones" };
        Option<string> stops = new("--stops")
        {
            Description = $"Sizes of the generated problems, or {None}",
            DefaultValueFactory = _ => "1000,3000,10000,30000",
        };
        Command command = new("scale", "Seconds to a first complete plan and peak memory, each in a fresh process")
        {
            files.AcceptExistingOnly(), stops,
        };
        SolveFlags flags = new(command, seconds: 10);
        command.SetAction(parsed =>
        {
            string list = parsed.GetRequiredValue(stops);
            int[] sizes = list == None ? [] : Numbers.Positive<int>(list, stops.Name);
            using TemporaryFolder temporary = new();
            string[] paths =
            [
                .. sizes.Select(size => Generate(size, temporary)),
                .. (parsed.GetValue(files) ?? []).Select(file => file.FullName),
            ];
            SolveOptions options = flags.Options(parsed);
            Print(flags.Run(parsed, paths, path => (path, FootprintCommand.Measure(path, options))));
        });
        return command;
    }

    private static string Generate(int stops, TemporaryFolder temporary)
    {
        string path = temporary.PathOf($"lifelike-{stops}.json");
        ProblemFile.Write(ProblemGenerator.Lifelike(stops), path);
        return path;
    }

    private static void Print(IEnumerable<(string Path, Footprint Footprint)> runs)
    {
        Table table = new("problem", "stops", "read by", "first plan", "memory then", "ended", "peak memory", "cost");
        foreach ((string path, Footprint run) in runs)
        {
            table.Row(
                Path.GetFileNameWithoutExtension(path),
                $"{run.Stops:N0}",
                $"{run.Read.Seconds:F2} s",
                run.FirstPlan is null ? None : $"{run.FirstPlan.Seconds:F2} s",
                run.FirstPlan is null ? "" : $"{run.FirstPlan.Megabytes:F0} MB",
                $"{run.End.Seconds:F2} s",
                $"{run.End.Megabytes:F0} MB",
                run.FirstPlan is null ? "partial" : $"{run.Cost:F0}");
        }
    }
}
