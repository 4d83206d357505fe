using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>
/// A resource in the model. Each arc carries its value if driven and 0 if not, which is tighter than one value a stop
/// and needs no constant larger than the arc's own range (Gavish and Graves's flows, for loads and times alike).
/// </summary>
internal sealed class Flow
{
    private readonly LayerArcs arcs;
    private readonly Resource resource;
    private readonly Dictionary<Arc, Variable> aboveLeast = [];

    // Counting from here keeps large clock times out of the rows.
    private readonly double origin;

    public Flow(LayerArcs arcs, Resource resource)
    {
        this.arcs = arcs;
        this.resource = resource;
        (origin, double most) = resource.Over(arcs.All);
        Range = Math.Max(0, most - origin);
        Unit = NumericTolerance.UnitFor(Range);
        foreach (Arc arc in arcs.All.Where(arc => resource.Most(arc) > resource.Least(arc)))
        {
            string name = $"({arcs.Layer.NameOf(arc)})";
            double room = (resource.Most(arc) - resource.Least(arc)) / Unit;
            aboveLeast[arc] = arcs.Model.Continuous(resource.Name + name, room);
            arcs.Model.AtMost($"{resource.Name}_limit{name}", aboveLeast[arc] - (room * arcs[arc]));
        }
    }

    /// <summary>The most by which two values differ.</summary>
    public double Range { get; }

    /// <summary>What 1 in the model stands for.</summary>
    public double Unit { get; }

    /// <summary>The value on an arc less a mark, or 0 if the arc is not driven.</summary>
    public Sum Past(double mark, Arc arc) =>
        ((resource.Least(arc) - mark) * arcs[arc])
        + (aboveLeast.TryGetValue(arc, out Variable? above) ? Unit * above : Sum.Zero);

    public void AtMostZero(string name, Sum sum) => arcs.Model.AtMost(name, 1 / Unit * sum);

    /// <summary>Makes each stop pass on what arrives, with the arc's gain and whatever the stop adds.</summary>
    public Flow Conserved(Func<int, Sum>? added = null)
    {
        foreach (int stop in arcs.Stops)
        {
            Sum arrives = Sum.Of(arcs.Arriving[stop], arc => Past(origin - resource.Gain(arc), arc));
            Sum leaves = Sum.Of(arcs.Leaving[stop], arc => Past(origin, arc));
            arcs.Model.Equal(
                $"{resource.Name}_grows({arcs.Layer.NameOf(stop)})",
                1 / Unit * (arrives + (added?.Invoke(stop) ?? Sum.Zero) - leaves));
        }

        return this;
    }
}
