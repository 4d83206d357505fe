using Credence.Formats;

namespace Credence.Maps.Tests;

/// <summary>Each test draws a small map, in metres, and has a folder of its own to save it in.</summary>
public abstract class MapTest : IDisposable
{
    protected const string Street = "highway=residential";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("credence-maps-");

    protected SmallMap Map { get; } = new();

    protected string MapPath => PathOf("map.osm.pbf");

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    /// <summary>A depot "0" at the first point, and stops "1", "2" and so on at the others.</summary>
    protected static Problem ProblemAt(params (double X, double Y)[] points) => new(
        [new Depot("0", SmallMap.PlaceAt(points[0]))],
        [new VehicleType("van")],
        points.Skip(1).Select((point, index) => new Stop($"{index + 1}", SmallMap.PlaceAt(point))));

    /// <summary>One route through the stops in their order.</summary>
    protected static CheckedPlan RoundTrip(Problem problem) =>
        Checker.Check(problem, new Plan([new Route("van", problem.Stops.Select(stop => stop.Id))]));

    private protected static (double X, double Y) Rounded(GeoPoint point) =>
        SmallMap.MetresOf(point.Latitude, point.Longitude) is var (x, y)
            ? (Math.Round(x) + 0, Math.Round(y) + 0)
            : default;

    protected string PathOf(string name) => Path.Combine(folder.FullName, name);

    protected StreetMap Open(byte[] bytes = null, string cache = null)
    {
        File.WriteAllBytes(MapPath, bytes ?? Map.ToBytes());
        return new StreetMap(MapPath, cache);
    }

    protected Travel TravelBetween(RoadProfile profile, params (double X, double Y)[] points)
    {
        using StreetMap map = Open();
        return map.WithRoads(ProblemAt(points), profile).Travel;
    }

    /// <summary>To the nearest ten; null if there is no road.</summary>
    protected double? Metres((double, double) from, (double, double) to, RoadProfile profile = null) =>
        TravelBetween(profile, from, to).Distance[0, 1] is { } km ? 10 * Math.Round(100 * km.Likely) : null;

    protected double Seconds((double, double) from, (double, double) to, RoadProfile profile = null) =>
        Math.Round(60 * TravelBetween(profile, from, to).Duration[0, 1].Value.Likely);

    /// <summary>
    /// A grid of streets 100 m apart, with seeded gaps, speeds, one-way streets and turn restrictions.
    /// </summary>
    protected void DrawTown(int side, int seed)
    {
        Random random = new(seed);
        Dictionary<(int, int, bool), long> ways = [];
        string[] kinds = [Street, Street, "highway=tertiary", "highway=primary", "highway=service|access=destination"];
        string[] directions = ["", "", "", "", "|oneway=yes", "|oneway=-1"];
        for (int cell = 0; cell < 2 * side * side; cell++)
        {
            (int x, int y, bool isEast) = (cell / 2 % side, cell / 2 / side, cell % 2 == 0);
            if (random.Next(8) > 0)
            {
                ways[(x, y, isEast)] = Map.Way(
                    kinds[random.Next(kinds.Length)] + directions[random.Next(directions.Length)],
                    (100 * x, 100 * y),
                    ((100 * x) + (isEast ? 50 : random.Next(30)), (100 * y) + (isEast ? random.Next(30) : 50)),
                    (100 * (isEast ? x + 1 : x), 100 * (isEast ? y : y + 1)));
            }
        }

        foreach (((int x, int y, bool isEast), long from) in ways.Where(way => way.Key.Item3 && random.Next(3) == 0))
        {
            string tags = $"type=restriction|restriction={(random.Next(4) == 0 ? "only" : "no")}_left_turn";
            if (ways.TryGetValue((x + 1, y, false), out long north))
            {
                Map.Relation(tags, ways.TryGetValue((x + 1, y + 1, true), out long onward) && random.Next(2) == 0
                    ? [(1, from, "from"), (1, north, "via"), (1, onward, "to")]
                    : [(1, from, "from"), (0, Map.Node((100 * (x + 1), 100 * y)), "via"), (1, north, "to")]);
            }
        }
    }
}
