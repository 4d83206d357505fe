namespace Credence.Formats;

/// <summary>
/// Where places lie on the map. With travel matrices some may have no coordinates, or not the kind that most have.
/// </summary>
internal sealed class MapPlaces(Problem problem)
{
    public bool OnGlobe { get; } = problem.Stops.Select(stop => stop.Place)
        .Concat(problem.Depots.Select(depot => depot.Place))
        .Sum(place => place.Latitude is not null ? 1 : place.X is not null ? -1 : 0) > 0;

    /// <summary>x and y, or longitude and latitude; null for a place that the map cannot show.</summary>
    public double[]? Of(Place place) => (OnGlobe, place) switch
    {
        (true, { Longitude: { } longitude, Latitude: { } latitude }) => [longitude, latitude],
        (false, { X: { } x, Y: { } y }) => [x, y],
        _ => null,
    };
}
