namespace Credence.Formats;

/// <summary>A point on the globe, and the id of a depot or stop that lies there.</summary>
internal sealed record NamedPoint(string Id, GeoPoint Point)
{
    /// <exception cref="InputException">The place has no latitude and longitude.</exception>
    public static NamedPoint Of(string id, Place place) => new(id, GeoPoint.Of(place) ?? throw new InputException(
        "", $"\"{id}\" has no lat and lon, which roads and maps need; give them for every depot and stop."));

    /// <summary>The depots, and then the stops.</summary>
    public static IEnumerable<NamedPoint> AllOf(Problem problem) =>
        Places(problem).Select(each => Of(each.Id, each.Place));

    /// <summary>The id of a depot or stop with no latitude and longitude; null if all have them.</summary>
    public static string? FirstOffTheGlobe(Problem problem) =>
        Places(problem).FirstOrDefault(each => each.Place.Latitude is null).Id;

    /// <summary>Where a route starts, stops and ends.</summary>
    public static NamedPoint[] Along(CheckedRoute route) =>
    [
        Of(route.Start.Id, route.Start.Place),
        .. route.Visits.Select(visit => Of(visit.Stop.Id, visit.Stop.Place)),
        .. route.End is { } end ? [Of(end.Id, end.Place)] : Array.Empty<NamedPoint>(),
    ];

    public override string ToString() =>
        $"\"{Id}\" (lat {Wording.Exact(Point.Latitude)}, lon {Wording.Exact(Point.Longitude)})";

    private static IEnumerable<(string Id, Place Place)> Places(Problem problem) => problem.Depots
        .Select(depot => (depot.Id, depot.Place))
        .Concat(problem.Stops.Select(stop => (stop.Id, stop.Place)));
}
