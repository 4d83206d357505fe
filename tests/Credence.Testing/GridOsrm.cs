using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Credence.Testing;

/// <summary>
/// Answers as OSRM's HTTP contract says, and refuses whatever it does not allow. Its roads run east or west and then
/// north or south, at 100 km a degree; driving is at 10 m/s, and northward takes 30 s more.
/// </summary>
public sealed partial class GridOsrm
{
    /// <summary>The map ends here. A place further north is moved to its edge, however far that is.</summary>
    public const double NorthernEdge = 60;

    public int TableSide { get; init; } = 100;

    public int RoutePoints { get; init; } = 500;

    /// <summary>Places at this latitude are on an island.</summary>
    public double Island { get; init; } = double.NaN;

    /// <summary>Places at this latitude have no road to be moved to.</summary>
    public double Roadless { get; init; } = double.NaN;

    /// <summary>Tables have a negative distance from a place at this latitude to any other, as real ones may.</summary>
    public double NegativeFrom { get; init; } = double.NaN;

    public static (int, string) Refusal(string code) =>
        (400, JsonSerializer.Serialize(new { code, message = "Refused." }));

    public (int, string) Answer(string target)
    {
        if (Request().Match(target) is not { Success: true, Groups: var parts })
        {
            return Refusal("InvalidUrl");
        }

        Point[] points = [.. parts["lon"].Captures.Zip(parts["lat"].Captures, (x, y) => new Point(Read(x), Read(y)))];
        var options = parts["query"].Value.Split('&')
            .Select(option => option.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        return points.Length < 2 ? Refusal("InvalidOptions")
            : points.Any(point => Math.Abs(point.Lon) > 180 || Math.Abs(point.Lat) > 90) ? Refusal("InvalidValue")
            : points.Any(point => point.Lat == Roadless) ? Refusal("NoSegment")
            : parts["service"].Value == "table" ? Table(points, options) : Route(points, options);
    }

    private static double Read(Capture text) => double.Parse(text.Value, CultureInfo.InvariantCulture);

    private static (int, string) Ok(object body) => (200, JsonSerializer.Serialize(body));

    private static object Waypoint(Point point) =>
        new { location = point.OnRoad.Pair, distance = (point.Lat - point.OnRoad.Lat) * 100_000, name = "" };

    [GeneratedRegex(
        @"^/(?<service>table|route)/v1/\w+/"
        + @"((?<lon>-?\d+(\.\d+)?),(?<lat>-?\d+(\.\d+)?)(;(?!\?)|(?=\?)))+\?(?<query>.+)$")]
    private static partial Regex Request();

    private double? Metres(Point from, Point to) => (from.Lat == Island) != (to.Lat == Island)
        ? null
        : Math.Round((Math.Abs(from.Lon - to.Lon) + Math.Abs(from.OnRoad.Lat - to.OnRoad.Lat)) * 100_000, 1);

    private double? TableMetres(Point from, Point to) =>
        from.Lat == NegativeFrom && from != to ? -86.8 : Metres(from, to);

    private double? Seconds(Point from, Point to) => (Metres(from, to) / 10) + (to.Lat > from.Lat ? 30 : 0);

    private (int, string) Table(Point[] points, Dictionary<string, string> options)
    {
        (Point[] sources, Point[] destinations) = (Chosen("sources"), Chosen("destinations"));
        string[] annotations = options.Remove("annotations", out string given) ? given.Split(',') : ["duration"];
        return options.Count > 0 ? Refusal("InvalidQuery")
            : sources.Length * destinations.Length > TableSide * TableSide ? Refusal("TooBig")
            : Ok(new
            {
                code = "Ok",
                durations = annotations.Contains("duration") ? Cells(Seconds) : null,
                distances = annotations.Contains("distance") ? Cells(TableMetres) : null,
                sources = sources.Select(Waypoint),
                destinations = destinations.Select(Waypoint),
            });

        Point[] Chosen(string key) => options.Remove(key, out string list)
            ? [.. list.Split(';').Select(index => points[int.Parse(index, CultureInfo.InvariantCulture)])]
            : points;

        object Cells(Func<Point, Point, double?> cell) =>
            sources.Select(from => destinations.Select(to => cell(from, to)));
    }

    private (int, string) Route(Point[] points, Dictionary<string, string> options)
    {
        (Point From, Point To)[] legs = [.. points.Zip(points.Skip(1))];
        IEnumerable<Point> line = legs.SelectMany(leg => new[] { leg.From with { Lon = leg.To.Lon }, leg.To });
        bool isFullGeoJson = options.Remove("overview", out string overview) && overview == "full"
            && options.Remove("geometries", out string geometries) && geometries == "geojson";
        return !(isFullGeoJson || overview == "false") || options.Keys.Except(["continue_straight"]).Any()
            ? Refusal("InvalidQuery")
            : points.Length > RoutePoints ? Refusal("TooBig")
            : legs.Any(leg => Metres(leg.From, leg.To) is null) ? Refusal("NoRoute")
            : Ok(new
            {
                code = "Ok",
                waypoints = points.Select(Waypoint),
                routes = new[]
                {
                    new
                    {
                        distance = legs.Sum(leg => Metres(leg.From, leg.To)),
                        duration = legs.Sum(leg => Seconds(leg.From, leg.To)),
                        geometry = new { coordinates = line.Prepend(points[0]).Select(point => point.OnRoad.Pair) },
                        legs = legs.Select(leg => new { distance = Metres(leg.From, leg.To) }),
                    },
                },
            });
    }

    private readonly record struct Point(double Lon, double Lat)
    {
        public Point OnRoad => this with { Lat = Math.Min(Lat, NorthernEdge) };

        public double[] Pair => [Lon, Lat];
    }
}
