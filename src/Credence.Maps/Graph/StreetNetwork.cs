using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Profiles;
using Credence.Maps.Spatial;

namespace Credence.Maps.Graph;

/// <summary>The streets that one vehicle can use, cut into segments at junctions, barriers and signals.</summary>
/// <remarks>A junction goes by its index in the extract's node table. Turns come later.</remarks>
internal sealed class StreetNetwork
{
    private readonly NodeTable nodes;
    private readonly DirectedEdge[] edges;
    private readonly Dictionary<long, Range> segmentsByWay = [];

    /// <summary>The edges that leave a junction are a linked list: here its first, and below each one's next.</summary>
    private readonly int[] firstLeaving;
    private readonly int[] nextLeaving;

    private int segmentCount;
    private int pointCount;

    public StreetNetwork(AreaExtract extract, VehicleRules rules, CancellationToken cancellation)
    {
        nodes = extract.Nodes;
        firstLeaving = new int[nodes.Count];
        Array.Fill(firstLeaving, -1);
        List<(long Id, WayUse Use, ArraySegment<int>[] Stretches)> ways = [];
        foreach (OsmWay way in extract.Ways)
        {
            cancellation.ThrowIfCancellationRequested();
            if (rules.Use(way.Tags) is { } use)
            {
                ways.Add((way.Id, use, [.. nodes.StretchesOf(way.Nodes)]));
            }
        }

        byte[] uses = CountUses(ways.SelectMany(way => way.Stretches), extract.TaggedNodes);

        // On the map of a country, lists that grow would take three times the room.
        (int segments, int points) = ways.SelectMany(way => way.Stretches).SelectMany(stretch => Cut(stretch, uses))
            .Aggregate((0, 0), (sum, part) => (sum.Item1 + 1, sum.Item2 + part.Count));
        (Segments, Points) = (new Segment[segments], new Coordinate[points]);
        (edges, nextLeaving) = (new DirectedEdge[2 * segments], new int[2 * segments]);
        foreach ((long id, WayUse use, ArraySegment<int>[] stretches) in ways)
        {
            int first = segmentCount;
            Array.ForEach(stretches, stretch => AddStretch(stretch, use, uses));
            segmentsByWay[id] = first..segmentCount;
        }
    }

    public Segment[] Segments { get; }

    public Coordinate[] Points { get; }

    public DirectedEdge this[int edge] => edges[edge];

    /// <summary>Open or closed; -1 after the last.</summary>
    public int FirstLeaving(int junction) => firstLeaving[junction];

    /// <inheritdoc cref="FirstLeaving"/>
    public int NextLeaving(int edge) => nextLeaving[edge];

    public int EndOf(int edge) => edges[edge ^ 1].Start;

    /// <summary>Both directions of all of a way's segments; none if the vehicle cannot use it.</summary>
    public IEnumerable<int> EdgesOf(long way) => segmentsByWay.TryGetValue(way, out Range range)
        ? Enumerable.Range(2 * range.Start.Value, 2 * (range.End.Value - range.Start.Value))
        : [];

    /// <summary>
    /// The direction in which a line sets out, judged over some metres since its first step may be tiny.
    /// </summary>
    private static float Bearing(ReadOnlySpan<Coordinate> line, int start, int step)
    {
        int ahead = start + step;
        while (ahead > 0 && ahead < line.Length - 1 && line[start].MetresTo(line[ahead]) < 10)
        {
            ahead += step;
        }

        return (float)line[start].BearingTo(line[ahead]);
    }

    /// <summary>The nodes of each segment. A node that a way repeats at once makes none.</summary>
    private static IEnumerable<ArraySegment<int>> Cut(ArraySegment<int> stretch, byte[] uses)
    {
        for (int start = 0, end = 1; end < stretch.Count; end++)
        {
            if (end == start + 1 && stretch[end] == stretch[start])
            {
                start = end;
            }
            else if (uses[stretch[end]] == 2 || end == stretch.Count - 1)
            {
                yield return stretch[start..(end + 1)];
                start = end;
            }
        }
    }

    /// <summary>2 for a node at which streets must be cut.</summary>
    private byte[] CountUses(IEnumerable<ArraySegment<int>> stretches, List<OsmNode> tagged)
    {
        byte[] uses = new byte[nodes.Count];
        tagged.ForEach(node => uses[nodes.IndexOf(node.Id)] = 2);
        foreach (ArraySegment<int> stretch in stretches)
        {
            for (int index = 0; index < stretch.Count; index++)
            {
                bool isRepeat = index > 0 && stretch[index] == stretch[index - 1];
                uses[stretch[index]] = (byte)Math.Min(2, uses[stretch[index]] + (isRepeat ? 0 : 1));
            }
        }

        return uses;
    }

    private void AddStretch(ArraySegment<int> stretch, WayUse use, byte[] uses)
    {
        double? pace = use.Seconds / (use.Seconds is null
            ? 1
            : Math.Max(1, Coordinate.Length([.. stretch.Select(node => nodes[node])])));
        foreach (ArraySegment<int> part in Cut(stretch, uses))
        {
            AddSegment(part, use, pace);
        }
    }

    private void AddSegment(ArraySegment<int> part, WayUse use, double? secondsPerMetre)
    {
        Span<Coordinate> line = Points.AsSpan(pointCount, part.Count);
        for (int index = 0; index < line.Length; index++)
        {
            line[index] = nodes[part[index]];
        }

        double metres = Coordinate.Length(line);
        Segments[segmentCount] =
            new Segment(pointCount, line.Length, CostOf(use.Forward), CostOf(use.Backward), use.Stopping);
        int edge = 2 * segmentCount;
        Link(edge, new DirectedEdge(part[0], Bearing(line, 0, 1), use.Forward.Access));
        Link(edge + 1, new DirectedEdge(part[^1], Bearing(line, line.Length - 1, -1), use.Backward.Access));
        (segmentCount, pointCount) = (segmentCount + 1, pointCount + line.Length);

        Cost CostOf(Passage passage)
        {
            double seconds = metres * (secondsPerMetre ?? 3.6 / passage.KmPerHour);
            return passage.Access == Access.Closed
                ? Cost.Unreachable
                : Cost.Of(seconds, metres, seconds * (use.Reluctance - 1));
        }
    }

    private void Link(int index, DirectedEdge edge)
    {
        (edges[index], nextLeaving[index]) = (edge, firstLeaving[edge.Start]);
        firstLeaving[edge.Start] = index;
    }

    /// <summary>One direction of a segment, with the junction that it leaves and its bearing there.</summary>
    internal readonly record struct DirectedEdge(int Start, float Bearing, Access Access);
}
