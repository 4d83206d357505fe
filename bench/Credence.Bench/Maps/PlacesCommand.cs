using System.CommandLine;
using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;

namespace Credence.Bench.Maps;

/// <summary>Prints an order list of seeded places on a map's residential streets.</summary>
internal static class PlacesCommand
{
    public static Command Create()
    {
        Argument<string> map = new("map");
        Option<int> count = new("--count") { DefaultValueFactory = _ => 1000 };
        Option<double?> within = new("--within") { Description = "Kilometres from the middle of the map" };
        Command command = new("places", "An order list for \"maps start\"") { map, count, within };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(map), parsed.GetValue(count), parsed.GetValue(within)));
        return command;
    }

    private static void Run(string path, int count, double? kilometres)
    {
        using PbfFile file = new(path);
        BoundingBox area = kilometres is { } radius && file.Bounds is { } bounds
            ? BoundingBox.Around([bounds.Centre]).Widened(1000 * radius)
            : BoundingBox.World;
        AreaExtract extract = AreaExtract.Read(file, area, CancellationToken.None);
        Coordinate[] points =
        [
            .. extract.Ways.Where(way => way.Tags["highway"] == "residential")
                .SelectMany(way => extract.Nodes.PointsOf(way.Nodes)).Distinct(),
        ];
        new Random(1).Shuffle(points);
        Console.WriteLine("id,lat,lon");
        foreach ((int index, Coordinate point) in points.Take(count).Index())
        {
            Console.WriteLine($"{index},{point.Degrees.Latitude},{point.Degrees.Longitude}");
        }
    }
}
