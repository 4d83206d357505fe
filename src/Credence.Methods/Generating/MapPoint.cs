using Credence.Common;

namespace Credence.Methods.Generating;

/// <summary>
/// A point in kilometres from the middle of a flat map, which is laid on the globe at 42° N, 93.5° W.
/// </summary>
internal readonly record struct MapPoint(double East, double North)
{
    private const double KmPerDegreeNorth = 111.195;
    private const double KmPerDegreeEast = 82.634;

    // The map is true to scale only at its middle, and up to 5% short at the southern edge of the largest region.
    private const double MostStretch = 1.06;

    public Place Place =>
        Place.LatLon(Math.Round(42 + (North / KmPerDegreeNorth), 5), Math.Round(-93.5 + (East / KmPerDegreeEast), 5));

    public MapPoint Near(double radius, RandomNumberGenerator random) =>
        new(East + random.BellShaped(radius), North + random.BellShaped(radius));

    public MapPoint Anywhere(double radius, RandomNumberGenerator random) =>
        new(East + random.Between(-radius, radius), North + random.Between(-radius, radius));

    /// <summary>No less than the great-circle distance between the two places.</summary>
    public double MostKmTo(MapPoint other)
    {
        (double east, double north) = (other.East - East, other.North - North);
        return (MostStretch * Math.Sqrt((east * east) + (north * north))) + 0.002;
    }
}
