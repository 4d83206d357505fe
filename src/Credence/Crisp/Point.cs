namespace Credence.Crisp;

/// <summary>
/// A node in space. Places on the globe lie on a sphere, so that straight lines order them as arcs do.
/// </summary>
internal readonly record struct Point(double X, double Y, double Z)
{
    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    public static Point Of(Place place, double radius)
    {
        if (place is not { Latitude: { } latitude, Longitude: { } longitude })
        {
            return new Point(place.X ?? 0, place.Y ?? 0, 0);
        }

        (double north, double around) = Math.SinCos(double.DegreesToRadians(latitude));
        (double east, double ahead) = Math.SinCos(double.DegreesToRadians(longitude));
        return new Point(radius * around * ahead, radius * around * east, radius * north);
    }

    public double SquaredDistanceTo(in Point other)
    {
        (double x, double y, double z) = (X - other.X, Y - other.Y, Z - other.Z);
        return (x * x) + (y * y) + (z * z);
    }
}
