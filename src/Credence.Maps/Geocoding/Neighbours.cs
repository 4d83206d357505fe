using Credence.Maps.Spatial;

namespace Credence.Maps.Geocoding;

/// <summary>The houses that have some tag, by where they lie. They speak for those around them that lack it.</summary>
internal sealed class Neighbours(AddressPoint[] points, Func<AddressPoint, bool> isTagged)
{
    /// <summary>How far off a house still says something of another.</summary>
    public const double ReachMetres = 1500;

    private readonly Lazy<RTree> index = new(() => new RTree(
        Enumerable.Range(0, points.Length).Where(point => isTagged(points[point])),
        point => BoundingBox.Around([points[point].Point])));

    public AddressPoint? Nearest(Coordinate point, double metres) =>
        index.Value.Nearest(point, metres, house => points[house].Point) is >= 0 and int nearest
            ? points[nearest]
            : null;

    public bool AnyInReach(Coordinate point, Func<AddressPoint, bool> test)
    {
        bool found = false;
        index.Value.Search(point, ReachMetres, house =>
        {
            found = found || (test(points[house]) && point.MetresTo(points[house].Point) <= ReachMetres);
            return found ? -1 : ReachMetres;
        });
        return found;
    }
}
