namespace Credence.Maps.Spatial;

/// <summary>A range of latitudes and longitudes, in the units of <see cref="Coordinate"/>.</summary>
internal readonly record struct BoundingBox(int South, int West, int North, int East)
{
    public static BoundingBox World { get; } = new(-900_000_000, -1_800_000_000, 900_000_000, 1_800_000_000);

    public static BoundingBox Empty { get; } = new(int.MaxValue, int.MaxValue, int.MinValue, int.MinValue);

    public bool IsEmpty => South > North || West > East;

    public Coordinate Centre => new((South / 2) + (North / 2), (West / 2) + (East / 2));

    public double DiagonalMetres =>
        double.Hypot(((long)North - South) * Coordinate.UnitMetres, ((long)East - West) * Centre.EastUnitMetres);

    public static BoundingBox Around(ReadOnlySpan<Coordinate> points)
    {
        BoundingBox box = Empty;
        foreach (Coordinate point in points)
        {
            box = box.Union(new BoundingBox(point.Lat, point.Lon, point.Lat, point.Lon));
        }

        return box;
    }

    public BoundingBox Union(BoundingBox other) => new(
        Math.Min(South, other.South),
        Math.Min(West, other.West),
        Math.Max(North, other.North),
        Math.Max(East, other.East));

    public BoundingBox Intersection(BoundingBox other) => new(
        Math.Max(South, other.South),
        Math.Max(West, other.West),
        Math.Min(North, other.North),
        Math.Min(East, other.East));

    public bool Contains(Coordinate point) =>
        point.Lat >= South && point.Lat <= North && point.Lon >= West && point.Lon <= East;

    public bool Contains(BoundingBox other) => Union(other) == this;

    public bool Overlaps(BoundingBox other) => !Intersection(other).IsEmpty;

    public BoundingBox Widened(double metres)
    {
        double north = metres / Coordinate.UnitMetres;
        double east = metres / Math.Max(Centre.EastUnitMetres, 1e-6);
        return new BoundingBox(
            (int)Math.Max(South - north, World.South),
            (int)Math.Max(West - east, World.West),
            (int)Math.Min(North + north, World.North),
            (int)Math.Min(East + east, World.East));
    }

    /// <summary>0 for a point inside.</summary>
    public double MetresTo(Coordinate point)
    {
        double north = ((long)Math.Clamp(point.Lat, South, North) - point.Lat) * Coordinate.UnitMetres;
        double east = ((long)Math.Clamp(point.Lon, West, East) - point.Lon) * point.EastUnitMetres;
        return Math.Sqrt((east * east) + (north * north));
    }

    /// <summary>The length of the shortest line that joins two points inside by way of the border.</summary>
    public double MetresViaBorder(Coordinate from, Coordinate to)
    {
        (double east, double north) = from.OffsetTo(to);
        (double lat, double lon) = ((double)from.Lat + to.Lat, (double)from.Lon + to.Lon);
        double upright = Math.Min((2.0 * North) - lat, lat - (2.0 * South)) * Coordinate.UnitMetres;
        double sideways = Math.Min((2.0 * East) - lon, lon - (2.0 * West)) * from.EastUnitMetres;
        return Math.Sqrt(Math.Min((upright * upright) + (east * east), (sideways * sideways) + (north * north)));
    }
}
