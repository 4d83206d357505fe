using Credence.Maps.Drawing;
using Credence.Maps.Graph;
using Credence.Maps.Routing;
using Credence.Maps.Spatial;
using Credence.Maps.Storage;

namespace Credence.Maps.Areas;

/// <summary>One vehicle's roads in one area, ready for any number of threads to search.</summary>
/// <param name="name">Its name in the cache.</param>
/// <param name="box">Where it has every road.</param>
/// <param name="graph">The roads.</param>
/// <param name="cache">Keeps its hierarchy.</param>
internal sealed class PreparedArea(string name, BoundingBox box, RoadGraph graph, MapCache cache)
{
    /// <summary>Contracting a node costs about as much as settling this many in a search.</summary>
    private const int SettlesPerContraction = 150;

    /// <summary>A hierarchy is kept, so it may cost as much as it saves in a few jobs.</summary>
    private const int JobsToPayBack = 3;

    private readonly Lock contracting = new();
    private ContractionHierarchy? hierarchy;

    public BoundingBox Box => box;

    public RoadGraph Graph => graph;

    public Snapper Snapper { get; } = new(graph);

    /// <summary>What a report could draw, once it has been read or loaded.</summary>
    public FeatureSet? Features { get; set; }

    /// <summary>A flat one, if the places are so few or so close together that Dijkstra's search is quicker.</summary>
    public ContractionHierarchy HierarchyFor(Coordinate[] places, CancellationToken cancellation)
    {
        lock (contracting)
        {
            string entry = $"hierarchy-{name}";
            hierarchy ??= cache.Load<ContractionHierarchy>(entry);
            return hierarchy is null && !IsWorthContracting(places)
                ? ContractionHierarchy.Flat(graph.Turns)
                : hierarchy ??= cache.Store(entry, Contractor.Contract(graph.Turns, cancellation));
        }
    }

    /// <summary>
    /// A search from one place ends when it has reached all the others, and so sees little beyond them.
    /// </summary>
    private bool IsWorthContracting(Coordinate[] places)
    {
        BoundingBox around = BoundingBox.Around(places);
        BoundingBox searched = around.Widened(around.DiagonalMetres / 3);
        int segments = graph.Segments.Length;
        long settled = Enumerable.Range(0, segments).Count(segment => searched.Contains(graph.ShapeOf(segment)[0]));
        return JobsToPayBack * settled * places.Length > (long)SettlesPerContraction * segments;
    }
}
