using Credence.Formats;

namespace Credence.Maps.Spatial;

/// <summary>A point on the globe in ten-millionths of a degree, which is how OpenStreetMap keeps them.</summary>
internal readonly record struct Coordinate(int Lat, int Lon)
{
    public const double PerDegree = 1e7;

    /// <summary>The length of one unit of latitude.</summary>
    public const double UnitMetres = Network.EarthRadiusKm * 1000 * Math.PI / 180 / PerDegree;

    private const long HalfTurn = 1_800_000_000;

    public GeoPoint Degrees => new(Lat / PerDegree, Lon / PerDegree);

    /// <summary>The length of one unit of longitude here.</summary>
    public double EastUnitMetres => UnitMetres * Math.Cos(Lat * (Math.PI / 180 / PerDegree));

    public static Coordinate Of(GeoPoint point) =>
        new((int)Math.Round(point.Latitude * PerDegree), (int)Math.Round(point.Longitude * PerDegree));

    public static Coordinate Mean(IReadOnlyCollection<Coordinate> points) =>
        new((int)(points.Sum(each => (long)each.Lat) / points.Count),
            (int)(points.Sum(each => (long)each.Lon) / points.Count));

    public static double Length(ReadOnlySpan<Coordinate> line)
    {
        double metres = 0;
        for (int index = 1; index < line.Length; index++)
        {
            metres += line[index - 1].MetresTo(line[index]);
        }

        return metres;
    }

    /// <summary>As if the earth were flat between the two, which is near enough for a street or a town.</summary>
    public (double East, double North) OffsetTo(Coordinate other) => (
        Wrapped((long)other.Lon - Lon) * new Coordinate((Lat / 2) + (other.Lat / 2), 0).EastUnitMetres,
        ((long)other.Lat - Lat) * UnitMetres);

    public double MetresTo(Coordinate other)
    {
        (double east, double north) = OffsetTo(other);
        return Math.Sqrt((east * east) + (north * north));
    }

    /// <summary>Radians clockwise from north.</summary>
    public double BearingTo(Coordinate other)
    {
        (double east, double north) = OffsetTo(other);
        return Math.Atan2(east, north);
    }

    public Coordinate Towards(Coordinate other, double share) => new(
        (int)(Lat + (long)Math.Round(((long)other.Lat - Lat) * share)),
        (int)Wrapped(Lon + (long)Math.Round(Wrapped((long)other.Lon - Lon) * share)));

    /// <summary>How far along a segment its nearest point to this one lies, from 0 to 1, and how far away.</summary>
    public (double Share, double Metres) ProjectOnto(Coordinate start, Coordinate end)
    {
        double unit = EastUnitMetres;
        (double x, double y) = (Wrapped((long)Lon - start.Lon) * unit, ((long)Lat - start.Lat) * UnitMetres);
        double east = Wrapped((long)end.Lon - start.Lon) * unit;
        double north = ((long)end.Lat - start.Lat) * UnitMetres;
        double square = (east * east) + (north * north);
        double share = square > 0 ? Math.Clamp(((x * east) + (y * north)) / square, 0, 1) : 0;
        (x, y) = (x - (share * east), y - (share * north));
        return (share, Math.Sqrt((x * x) + (y * y)));
    }

    private static long Wrapped(long east) =>
        east > HalfTurn ? east - (2 * HalfTurn) : east < -HalfTurn ? east + (2 * HalfTurn) : east;
}
