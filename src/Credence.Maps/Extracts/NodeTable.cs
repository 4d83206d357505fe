using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;

namespace Credence.Maps.Extracts;

/// <summary>Where some of a file's nodes lie, in the order of their ids: 16 bytes a node.</summary>
internal sealed class NodeTable
{
    private readonly long[] ids;
    private readonly Coordinate[] points;

    /// <summary>The parts may come in any order, and repeat one another.</summary>
    public NodeTable(IReadOnlyCollection<Part> parts)
    {
        ids = new long[parts.Sum(part => part.Ids.Length)];
        points = new Coordinate[ids.Length];
        foreach (Part part in parts)
        {
            part.Ids.CopyTo(ids.AsMemory(Count));
            part.Points.CopyTo(points.AsMemory(Count));
            Count += part.Ids.Length;
        }

        if (!IsAscending(ids))
        {
            Array.Sort(ids, points);
            Count = DropRepeats();
        }
    }

    public int Count { get; }

    public Part All => new(ids.AsMemory(0, Count), points.AsMemory(0, Count));

    public Coordinate this[int index] => points[index];

    /// <summary>The ids in order, each once.</summary>
    public static long[] Sorted(IEnumerable<long> ids)
    {
        long[] all = [.. ids];
        Array.Sort(all);
        return [.. all.Where((id, index) => index == 0 || id != all[index - 1])];
    }

    /// <summary>The nodes of a block that pass a test.</summary>
    [MethodImpl(HotPath.Options)]
    public static Part Select(PrimitiveBlock block, Func<long, Coordinate, bool> keep)
    {
        (List<long> ids, List<Coordinate> points) = ([], []);
        for (int node = 0; node < block.NodeIds.Count; node++)
        {
            if (keep(block.NodeIds[node], block.NodePoints[node]))
            {
                ids.Add(block.NodeIds[node]);
                points.Add(block.NodePoints[node]);
            }
        }

        return new Part(ids.ToArray(), points.ToArray());
    }

    /// <returns>Negative if the node is not here.</returns>
    public int IndexOf(long id) => Array.BinarySearch(ids, 0, Count, id);

    /// <summary>The index of each of a way's nodes; negative for one that is not here.</summary>
    [MethodImpl(HotPath.Options)]
    public int[] IndicesOf(long[] way)
    {
        int[] indices = new int[way.Length];
        for (int node = 0, next = 0; node < way.Length; node++)
        {
            // A way's nodes were mostly made one after the other.
            indices[node] = (uint)next < (uint)Count && ids[next] == way[node] ? next : IndexOf(way[node]);
            next = indices[node] + 1;
        }

        return indices;
    }

    /// <summary>The points of a way, without those that are not here.</summary>
    public Coordinate[] PointsOf(long[] way) =>
        Array.ConvertAll(Array.FindAll(IndicesOf(way), index => index >= 0), index => points[index]);

    /// <summary>The unbroken stretches of a way that the edge of the extract may have cut, as indices.</summary>
    public IEnumerable<ArraySegment<int>> StretchesOf(long[] way)
    {
        int[] indices = IndicesOf(way);
        for (int start = 0, end = 0; end <= indices.Length; end++)
        {
            if (end == indices.Length || indices[end] < 0)
            {
                if (end - start > 1)
                {
                    yield return new ArraySegment<int>(indices, start, end - start);
                }

                start = end + 1;
            }
        }
    }

    /// <summary>The points of each of a way's unbroken stretches.</summary>
    public IEnumerable<Coordinate[]> LinesOf(long[] way) =>
        StretchesOf(way).Select(stretch => Array.ConvertAll(stretch.ToArray(), index => points[index]));

    private static bool IsAscending(long[] ids)
    {
        int index = 1;
        while (index < ids.Length && ids[index - 1] < ids[index])
        {
            index++;
        }

        return index >= ids.Length;
    }

    private int DropRepeats()
    {
        int kept = 1;
        for (int index = 1; index < ids.Length; index++)
        {
            if (ids[index] != ids[kept - 1])
            {
                (ids[kept], points[kept]) = (ids[index], points[index]);
                kept++;
            }
        }

        return kept;
    }

    internal readonly record struct Part(ReadOnlyMemory<long> Ids, ReadOnlyMemory<Coordinate> Points);
}
