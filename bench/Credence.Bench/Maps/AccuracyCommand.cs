using System.CommandLine;
using System.Text.Json;
using Credence.Maps;

namespace Credence.Bench.Maps;

/// <summary>Compares a map's matrices with OSRM's, which lie beside NAME.osm.pbf as NAME.osrm.json.</summary>
internal static class AccuracyCommand
{
    private const double LeastMetres = 500;

    public static Command Create()
    {
        Argument<string[]> maps = new("maps") { Description = "Each with a table of places, metres and seconds" };
        Option<int> worst = new("--worst") { Description = "List so many of each map's worst pairs" };
        Command command = new("accuracy", "Distances and times against OSRM's") { maps, worst };
        command.SetAction(parsed => Run(parsed.GetRequiredValue(maps), parsed.GetValue(worst)));
        return command;
    }

    private static void Run(string[] maps, int worst)
    {
        Table table =
            new("Map", "Pairs", "Median, distance", "Median, time", "Within 20%, distance", "Within 20%, time");
        foreach (string map in maps)
        {
            Pair[] pairs = Compare(map);
            table.Row(
                MapProblems.NameOf(map),
                $"{pairs.Length}",
                $"{100 * Numbers.Median(pairs.Select(pair => Math.Abs(pair.Distance))):F1}%",
                $"{100 * Numbers.Median(pairs.Select(pair => Math.Abs(pair.Time))):F1}%",
                $"{100.0 * pairs.Count(pair => Math.Abs(pair.Distance) <= 0.2) / pairs.Length:F1}%",
                $"{100.0 * pairs.Count(pair => Math.Abs(pair.Time) <= 0.2) / pairs.Length:F1}%");
            foreach (Pair pair in pairs.OrderByDescending(pair => Math.Abs(pair.Distance) + Math.Abs(pair.Time))
                .Take(worst))
            {
                Console.WriteLine($"  {pair.Name}: {pair.Distance:+0%;-0%} in distance, {pair.Time:+0%;-0%} in time");
            }
        }
    }

    private static Pair[] Compare(string path)
    {
        Dictionary<string, double?[][]> osrm = JsonSerializer.Deserialize<Dictionary<string, double?[][]>>(
            File.ReadAllText(path.Replace(".osm.pbf", ".osrm.json", StringComparison.Ordinal)))!;
        Place[] places = Array.ConvertAll(osrm["places"], place => Place.LatLon(place[0] ?? 0, place[1] ?? 0));
        using StreetMap map = new(path);
        Travel ours = map.WithRoads(MapProblems.At(places)).Travel;
        int[] rows = Array.ConvertAll(places, place => places.Distinct().ToList().IndexOf(place));
        return
        [
            .. from start in Enumerable.Range(0, places.Length)
               from end in Enumerable.Range(0, places.Length)
               let metres = osrm["metres"][start][end] ?? 0
               let seconds = osrm["seconds"][start][end] ?? 0
               where metres > LeastMetres
               select new Pair(
                   $"{start} to {end}, {metres:F0} m and {seconds:F0} s",
                   (1000 * (ours.Distance![rows[start], rows[end]]?.Likely ?? double.PositiveInfinity) / metres) - 1,
                   (60 * (ours.Duration![rows[start], rows[end]]?.Likely ?? double.PositiveInfinity) / seconds) - 1),
        ];
    }

    /// <summary>By what share our figures exceed OSRM's.</summary>
    private sealed record Pair(string Name, double Distance, double Time);
}
