namespace Credence.Formats;

/// <summary>The distance functions of TSPLIB 95 that the model can hold only as a matrix.</summary>
internal static class TsplibMetrics
{
    // The standard fixes these digits, and the published optima depend on them.
    private const double Pi = 3.141592;
    private const double EarthRadiusKm = 6378.388;

    public static TravelMatrix Matrix(string type, Place[] places)
    {
        Func<double, double, double>? onPlane = type switch
        {
            "CEIL_2D" => (across, along) => Math.Ceiling(Math.Sqrt((across * across) + (along * along))),
            "FLOOR_2D" => (across, along) => Math.Floor(Math.Sqrt((across * across) + (along * along))),
            "MAN_2D" => (across, along) => Math.Floor(across + along + 0.5),
            "MAX_2D" => (across, along) => Math.Floor(Math.Max(across, along) + 0.5),
            "ATT" => (across, along) => Math.Ceiling(Math.Sqrt(((across * across) + (along * along)) / 10)),
            _ => null,
        };
        (double X, double Y)[] points = Array.ConvertAll(places, place => (place.X ?? 0, place.Y ?? 0));
        return new TravelMatrix(places.Length, (from, to) => from == to ? 0
            : onPlane?.Invoke(Math.Abs(points[from].X - points[to].X), Math.Abs(points[from].Y - points[to].Y))
                ?? OnGlobe(points[from], points[to]));
    }

    private static double OnGlobe((double Latitude, double Longitude) from, (double Latitude, double Longitude) to)
    {
        double east = Math.Cos(Radians(from.Longitude) - Radians(to.Longitude));
        double north = Math.Cos(Radians(from.Latitude) - Radians(to.Latitude));
        double both = Math.Cos(Radians(from.Latitude) + Radians(to.Latitude));
        double cosine = Math.Clamp((((1 + east) * north) - ((1 - east) * both)) / 2, -1, 1);
        return Math.Floor((EarthRadiusKm * Math.Acos(cosine)) + 1);
    }

    /// <summary>GEO coordinates are degrees and minutes: 16.47 is 16° 47′.</summary>
    private static double Radians(double coordinate)
    {
        double degrees = Math.Truncate(coordinate);
        return Pi * (degrees + (5 * (coordinate - degrees) / 3)) / 180;
    }
}
