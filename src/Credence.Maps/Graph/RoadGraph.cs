using Credence.Maps.Extracts;
using Credence.Maps.Profiles;
using Credence.Maps.Spatial;
using Credence.Maps.Storage;

namespace Credence.Maps.Graph;

/// <summary>
/// The edge-based graph of one vehicle in one area. A node is a direction of a segment, at its beginning, and an arc
/// is a turn that is allowed. It never changes, so any number of threads may search it.
/// </summary>
internal sealed class RoadGraph : IStorable<RoadGraph>
{
    private readonly Segment[] segments;
    private readonly Coordinate[] points;
    private readonly int[] copiedEdges;
    private readonly ILookup<int, int> copiesByEdge;

    private RoadGraph(Segment[] segments, Coordinate[] points, int[] copiedEdges, AdjacencyArray turns)
    {
        (this.segments, this.points, this.copiedEdges, Turns) = (segments, points, copiedEdges, turns);
        copiesByEdge = Enumerable.Range(2 * segments.Length, copiedEdges.Length).ToLookup(EdgeOf);
    }

    public AdjacencyArray Turns { get; }

    public ReadOnlySpan<Segment> Segments => segments;

    public static RoadGraph Build(AreaExtract extract, RoadProfile profile, CancellationToken cancellation)
    {
        VehicleRules rules = RuleBook.For(profile);
        StreetNetwork streets = new(extract, rules, cancellation);
        TurnBuilder turns = new(extract, streets, rules);
        RoadGraph graph = new(streets.Segments, streets.Points, turns.CopiedEdges, turns.Build());
        cancellation.ThrowIfCancellationRequested();
        graph.MarkIslands(extract.Area);
        return graph;
    }

    public static RoadGraph Read(ArrayStream stream) =>
        new(stream.Read<Segment>(), stream.Read<Coordinate>(), stream.Read<int>(), AdjacencyArray.Read(stream));

    public void Write(ArrayStream stream)
    {
        stream.Write(segments);
        stream.Write(points);
        stream.Write(copiedEdges);
        Turns.Write(stream);
    }

    public ReadOnlySpan<Coordinate> ShapeOf(int segment) =>
        points.AsSpan(segments[segment].FirstPoint, segments[segment].PointCount);

    public Cost CostOf(int edge) => segments[edge / 2].CostOf(edge);

    public int EdgeOf(int node) => node < 2 * segments.Length ? node : copiedEdges[node - (2 * segments.Length)];

    /// <summary>The edge's own node, and the copies that turn restrictions made of it.</summary>
    public IEnumerable<int> NodesOf(int edge) => copiesByEdge[edge].Prepend(edge);

    /// <summary>A vehicle may turn round at a stop, so it may come in one direction and leave in the other.</summary>
    private void MarkIslands(BoundingBox area)
    {
        Islands.Links[] links = Islands.Find(Turns, node =>
            !area.Contains(ShapeOf(EdgeOf(node) / 2)[0]) || !area.Contains(ShapeOf(EdgeOf(node) / 2)[^1]));
        for (int node = 2 * segments.Length; node < links.Length; node++)
        {
            links[EdgeOf(node)] |= links[node];
        }

        for (int segment = 0; segment < segments.Length; segment++)
        {
            Connection connection = Islands.ConnectionOf(links[2 * segment] | links[(2 * segment) + 1]);
            segments[segment] = segments[segment] with { Connection = connection };
        }
    }
}
