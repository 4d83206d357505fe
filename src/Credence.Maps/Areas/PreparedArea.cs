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
    /// <summary>A graph with more nodes takes so long to contract that a few places are better off without.</summary>
    private const int MostNodesAlwaysContracted = 1_000_000;

    /// <summary>Contracting costs about as much as this many of Dijkstra's searches.</summary>
    private const int LeastPlacesWorthContracting = 300;

    private readonly Lock contracting = new();
    private ContractionHierarchy? hierarchy;

    public BoundingBox Box => box;

    public RoadGraph Graph => graph;

    public Snapper Snapper { get; } = new(graph);

    /// <summary>What a report could draw, once it has been read or loaded.</summary>
    public FeatureSet? Features { get; set; }

    public ContractionHierarchy HierarchyFor(int places, CancellationToken cancellation)
    {
        lock (contracting)
        {
            string entry = $"hierarchy-{name}";
            hierarchy ??= cache.Load<ContractionHierarchy>(entry);
            return hierarchy is null && graph.Turns.NodeCount > MostNodesAlwaysContracted
                && places < LeastPlacesWorthContracting
                ? ContractionHierarchy.Flat(graph.Turns)
                : hierarchy ??= cache.Store(entry, Contractor.Contract(graph.Turns, cancellation));
        }
    }
}
