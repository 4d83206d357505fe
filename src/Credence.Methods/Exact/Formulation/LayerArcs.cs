using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>A layer's decisions: for each arc, whether it is driven.</summary>
internal sealed class LayerArcs
{
    private readonly Dictionary<Arc, Variable> driven;

    public LayerArcs(LinearModel model, LayerGraph graph)
    {
        Model = model;
        Graph = graph;
        driven = graph.Arcs.ToDictionary(arc => arc, arc => model.Choice($"drive({Layer.NameOf(arc)})"));
        Arriving = graph.Arcs.ToLookup(arc => arc.To);
        Leaving = graph.Arcs.ToLookup(arc => arc.From);
        foreach (int stop in Layer.Stops)
        {
            model.Equal($"moves_on({Layer.NameOf(stop)})", Count(Arriving[stop]) - Count(Leaving[stop]));
        }
    }

    public LinearModel Model { get; }

    public LayerGraph Graph { get; }

    public Layer Layer => Graph.Layer;

    public IReadOnlyList<Arc> All => Graph.Arcs;

    public ILookup<int, Arc> Arriving { get; }

    public ILookup<int, Arc> Leaving { get; }

    /// <summary>The stops that some route of the layer might serve.</summary>
    public IEnumerable<int> Stops => Layer.Stops.Where(Arriving.Contains);

    public Variable this[Arc arc] => driven[arc];

    /// <summary>How many of these arcs are driven.</summary>
    public Sum Count(IEnumerable<Arc> arcs) => Sum.Of(arcs, arc => driven[arc]);

    /// <summary>The variables of a route's legs, or null if the layer lacks one.</summary>
    public Variable[]? Along(int[] nodes)
    {
        Arc[] path =
            [.. nodes.Zip(nodes.Skip(1)).SelectMany(leg => Leaving[leg.First].Where(arc => arc.To == leg.Second))];
        return path.Length == nodes.Length - 1 ? Array.ConvertAll(path, arc => driven[arc]) : null;
    }
}
