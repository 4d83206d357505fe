namespace Credence.Maps.Spatial;

/// <summary>A packed R-tree, which finds what lies near a point. Items are grouped along a Z-order curve.</summary>
internal sealed class RTree
{
    private const int Fanout = 8;

    private readonly int[] items;

    /// <summary>The boxes of groups of items, then of groups of those, up to the root.</summary>
    private readonly List<BoundingBox[]> levels = [];

    public RTree(IEnumerable<int> items, Func<int, BoundingBox> boxOf)
    {
        this.items = [.. items];
        Array.Sort(Array.ConvertAll(this.items, item => ZOrder(boxOf(item).Centre)), this.items);
        levels.Add(Group(this.items.Length, index => boxOf(this.items[index])));
        while (levels[^1] is { Length: > 1 } below)
        {
            levels.Add(Group(below.Length, index => below[index]));
        }
    }

    /// <summary>Visits at least every item within a radius, the nearer groups first.</summary>
    /// <param name="point">Where to look.</param>
    /// <param name="metres">The radius at the outset.</param>
    /// <param name="visit">Takes an item, and gives the radius that is still of interest.</param>
    public void Search(Coordinate point, double metres, Func<int, double> visit)
    {
        if (items.Length > 0)
        {
            Descend(levels.Count - 1, 0, point, ref metres, visit);
        }
    }

    /// <summary>The nearest item within a radius, where items are points; -1 if there is none.</summary>
    public int Nearest(Coordinate point, double metres, Func<int, Coordinate> pointOf)
    {
        int nearest = -1;
        Search(point, metres, item =>
        {
            if (point.MetresTo(pointOf(item)) is var away && away < metres)
            {
                (nearest, metres) = (item, away);
            }

            return metres;
        });
        return nearest;
    }

    private static BoundingBox[] Group(int count, Func<int, BoundingBox> boxOf)
    {
        BoundingBox[] groups = new BoundingBox[(count + Fanout - 1) / Fanout];
        Array.Fill(groups, BoundingBox.Empty);
        for (int index = 0; index < count; index++)
        {
            groups[index / Fanout] = groups[index / Fanout].Union(boxOf(index));
        }

        return groups;
    }

    private static ulong ZOrder(Coordinate point) => (Spread(point.Lat) << 1) | Spread(point.Lon);

    private static ulong Spread(int value)
    {
        ulong bits = (uint)(value ^ int.MinValue);
        bits = (bits | (bits << 16)) & 0x0000FFFF0000FFFF;
        bits = (bits | (bits << 8)) & 0x00FF00FF00FF00FF;
        bits = (bits | (bits << 4)) & 0x0F0F0F0F0F0F0F0F;
        bits = (bits | (bits << 2)) & 0x3333333333333333;
        return (bits | (bits << 1)) & 0x5555555555555555;
    }

    private void Descend(int level, int group, Coordinate point, ref double metres, Func<int, double> visit)
    {
        int first = group * Fanout;
        int count = Math.Min(Fanout, (level == 0 ? items.Length : levels[level - 1].Length) - first);
        if (level == 0)
        {
            foreach (int item in items.AsSpan(first, count))
            {
                metres = visit(item);
            }

            return;
        }

        Span<double> distances = stackalloc double[count];
        Span<int> children = stackalloc int[count];
        for (int child = 0; child < count; child++)
        {
            (distances[child], children[child]) = (levels[level - 1][first + child].MetresTo(point), first + child);
        }

        distances.Sort(children);
        for (int child = 0; child < count && distances[child] <= metres; child++)
        {
            Descend(level - 1, children[child], point, ref metres, visit);
        }
    }
}
