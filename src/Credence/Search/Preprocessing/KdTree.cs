using Credence.Crisp;

namespace Credence.Search.Preprocessing;

/// <summary>Finds near stops without looking at them all. Each range of the order is split at its middle.</summary>
internal sealed class KdTree
{
    private const int LeafSize = 16;

    private readonly Point[] points;

    /// <summary>By the middle of each range: the axis on which it is split, and where.</summary>
    private readonly (int Axis, double At)[] splits;

    public KdTree(Point[] points)
    {
        int stops = points.Length;
        this.points = points;
        Order = [.. Enumerable.Range(0, stops)];
        splits = new (int, double)[stops];
        Split(0, stops, new double[stops]);
    }

    public int[] Order { get; }

    /// <summary>Offers the list every other stop that could be among the nearest, with its squared distance.</summary>
    public void Search(int stop, NearestList nearest) => Search(stop, nearest, 0, Order.Length);

    private void Search(int stop, NearestList nearest, int from, int to)
    {
        if (to - from <= LeafSize)
        {
            foreach (int other in Order.AsSpan(from..to))
            {
                nearest.Offer(
                    other, other == stop ? double.PositiveInfinity : points[stop].SquaredDistanceTo(points[other]));
            }

            return;
        }

        int middle = (from + to) / 2;
        double past = points[stop][splits[middle].Axis] - splits[middle].At;

        // Stops at one place take different sides, or they would all share the same few neighbours.
        bool lowFirst = past == 0 ? (stop + middle) % 3 == 0 : past < 0;
        Search(stop, nearest, lowFirst ? from : middle, lowFirst ? middle : to);
        if (past * past < nearest.Farthest)
        {
            Search(stop, nearest, lowFirst ? middle : from, lowFirst ? to : middle);
        }
    }

    private void Split(int from, int to, double[] keys)
    {
        if (to - from <= LeafSize)
        {
            return;
        }

        int axis = WidestAxis(Order.AsSpan(from..to));
        for (int index = from; index < to; index++)
        {
            keys[index] = points[Order[index]][axis];
        }

        Array.Sort(keys, Order, from, to - from);
        int middle = (from + to) / 2;
        splits[middle] = (axis, keys[middle]);
        Split(from, middle, keys);
        Split(middle, to, keys);
    }

    private int WidestAxis(ReadOnlySpan<int> stops)
    {
        (Point low, Point high) = (points[stops[0]], points[stops[0]]);
        foreach (int stop in stops)
        {
            Point point = points[stop];
            low = new Point(Math.Min(low.X, point.X), Math.Min(low.Y, point.Y), Math.Min(low.Z, point.Z));
            high = new Point(Math.Max(high.X, point.X), Math.Max(high.Y, point.Y), Math.Max(high.Z, point.Z));
        }

        (double x, double y, double z) = (high.X - low.X, high.Y - low.Y, high.Z - low.Z);
        return x >= y && x >= z ? 0 : y >= z ? 1 : 2;
    }
}
