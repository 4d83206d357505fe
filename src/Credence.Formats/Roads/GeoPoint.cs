namespace Credence.Formats;

/// <summary>A point on the globe.</summary>
/// <param name="Latitude">Degrees north, from −90 to 90.</param>
/// <param name="Longitude">Degrees east, from −180 to 180.</param>
internal readonly record struct GeoPoint(double Latitude, double Longitude)
{
    /// <summary>Where a place is, or null if it has no latitude and longitude.</summary>
    public static GeoPoint? Of(Place place) =>
        place is { Latitude: { } latitude, Longitude: { } longitude } ? new GeoPoint(latitude, longitude) : null;

    /// <summary>As if the earth were flat, which is near enough within a day's drive.</summary>
    public double MetresTo(GeoPoint other)
    {
        double east = Math.IEEERemainder(other.Longitude - Longitude, 360) * double.CosPi(Latitude / 180);
        double north = other.Latitude - Latitude;
        return 1000 * Network.EarthRadiusKm * double.DegreesToRadians(double.Hypot(east, north));
    }
}
