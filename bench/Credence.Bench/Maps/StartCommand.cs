using System.CommandLine;
using System.Diagnostics;
using Credence.Maps;
using Credence.Maps.Extracts;
using Credence.Maps.Graph;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;

namespace Credence.Bench.Maps;

/// <summary>Times one start. Each run is a process of its own, so a second run with --cache is the next day.</summary>
internal static class StartCommand
{
    public static Command Create()
    {
        Argument<string> map = new("map");
        Argument<string> input =
            new("input") { Description = "A file from \"maps places\", or an address, or \"all\"" };
        Option<string> cache = new("--cache");
        Command command = new("start", "Seconds since the launch, and peak memory") { map, input, cache };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(map), parsed.GetRequiredValue(input), parsed.GetValue(cache)));
        return command;
    }

    private static void Run(string path, string input, string? cache)
    {
        using StreetMap map = new(path, cache);
        string result = input == "all" ? WholeGraph(path)
            : File.Exists(input) ? $"{map.WithRoads(MapProblems.At(PlacesIn(input))).Travel.Locations.Count} places"
            : $"{map.Locate([input])[0].Grade}";
        using Process self = Process.GetCurrentProcess();
        Console.WriteLine(
            $"{result}: {(DateTime.Now - self.StartTime).TotalSeconds:F2} s, "
            + $"{self.TotalProcessorTime.TotalSeconds:F2} s of processor time, {self.PeakWorkingSet64 / 1e6:F0} MB");
    }

    private static Place[] PlacesIn(string list) =>
    [
        .. File.ReadLines(list).Skip(1).Select(line => Array.ConvertAll(line.Split(','), double.Parse))
            .Select(cells => Place.LatLon(cells[1], cells[2])),
    ];

    private static string WholeGraph(string path)
    {
        using PbfFile file = new(path);
        AreaExtract extract = AreaExtract.Read(file, BoundingBox.World, CancellationToken.None);
        return $"{RoadGraph.Build(extract, RoadProfile.Car, CancellationToken.None).Turns.ArcCount} turns";
    }
}
