namespace Credence.Formats;

/// <summary>The lines that vehicles drive from place to place, for maps. They have no effect on a plan.</summary>
/// <remarks>They come from <see cref="OsrmClient.ShapesAsync"/>, or from a map in Credence.Maps.</remarks>
public sealed class RoadShapes
{
    private readonly Dictionary<(GeoPoint From, GeoPoint To), GeoPoint[]> lines = [];

    /// <param name="legs">For each drive, its ends exactly as the problem has them, and the road between.</param>
    internal RoadShapes(IEnumerable<(GeoPoint From, GeoPoint To, IReadOnlyList<GeoPoint> Road)> legs)
    {
        foreach ((GeoPoint from, GeoPoint to, IReadOnlyList<GeoPoint> road) in legs)
        {
            lines[(from, to)] = Joined(from, road, to);
        }
    }

    /// <summary>Where and why there was no road, in words that name the stops.</summary>
    public IReadOnlyList<string> Gaps { get; internal init; } = [];

    /// <summary>What a report draws under the routes; null for nothing.</summary>
    internal Backdrop? Backdrop { get; init; }

    /// <summary>No shapes, so that every leg is straight.</summary>
    internal static RoadShapes None { get; } = new([]);

    /// <summary>
    /// One line for each leg of a route: to each visit and then, unless the route is open, to its end depot. A line
    /// has two points or more, and runs from the one place to the other; where no road is known it is straight.
    /// </summary>
    /// <exception cref="InputException">A place on the route has no latitude and longitude.</exception>
    internal IReadOnlyList<IReadOnlyList<GeoPoint>> LegsOf(CheckedRoute route)
    {
        GeoPoint[] points = [.. NamedPoint.Along(route).Select(place => place.Point)];
        return [.. points.Zip(points.Skip(1), (from, to) => lines.GetValueOrDefault((from, to)) ?? [from, to])];
    }

    /// <summary>A door lies a little off its road, so the ends are added unless the road has them.</summary>
    private static GeoPoint[] Joined(GeoPoint from, IEnumerable<GeoPoint> road, GeoPoint to)
    {
        List<GeoPoint> line = [from];
        foreach (GeoPoint point in road.Append(to))
        {
            if (point != line[^1])
            {
                line.Add(point);
            }
        }

        return line.Count > 1 ? [.. line] : [from, to];
    }
}
