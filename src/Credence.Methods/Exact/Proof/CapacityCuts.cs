using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>
/// Finds groups of stops that a fractional solution enters less often than any plan must: once, or as often as their
/// load needs (subtour and rounded capacity cuts). The model is right without them, but its bound is far weaker.
/// </summary>
internal sealed class CapacityCuts(RoutingModel model)
{
    private const double LeastViolation = 0.02;

    private readonly int stops = model.Problem.Stops.Count;
    private readonly HashSet<string> added = [];

    /// <summary>Adds cuts that this solution breaks, and tells whether there were any.</summary>
    public bool AddViolatedBy(double[] values)
    {
        Dictionary<(int, int), double> driven = [];
        foreach (LayerArcs arcs in model.Layers)
        {
            foreach (Arc arc in arcs.All.Where(arc => !arc.IsFirst && !arc.IsLast))
            {
                (int, int) pair = Pair(arc.From, arc.To);
                driven[pair] = driven.GetValueOrDefault(pair) + values[arcs[arc].Index];
            }
        }

        double[] served = Array.ConvertAll(model.Skipped, skipped => 1 - values[skipped.Index]);
        int before = added.Count;
        foreach (int seed in Enumerable.Range(0, stops).Where(stop => served[stop] > LeastViolation))
        {
            if (WorstGroupAround(seed, driven, served) is { } group && added.Add(string.Join(',', group.Order())))
            {
                Add(group, group.MaxBy(stop => served[stop]));
            }
        }

        return added.Count > before;
    }

    private static (int, int) Pair(int one, int other) => (Math.Min(one, other), Math.Max(one, other));

    /// <summary>
    /// Grows a group by the stop that adds the fewest entries, and keeps the stage that falls shortest.
    /// </summary>
    private int[]? WorstGroupAround(int seed, Dictionary<(int, int), double> driven, double[] served)
    {
        List<int> outside = [.. Enumerable.Range(0, stops).Where(stop => served[stop] > LeastViolation)];
        List<int> group = [];
        double[] addedEntries = [.. served];
        (int[]? Group, double Shortfall) worst = (null, LeastViolation);
        double entries = 0;
        while (outside.Count > 0)
        {
            int next = group.Count == 0 ? seed : outside.MinBy(stop => addedEntries[stop]);
            outside.Remove(next);
            group.Add(next);
            entries += addedEntries[next];
            outside.ForEach(stop => addedEntries[stop] -= driven.GetValueOrDefault(Pair(stop, next)));
            int routes = RoutesFor(group);
            double needed = routes > 1 ? routes - group.Sum(stop => 1 - served[stop]) : group.Max(stop => served[stop]);
            if (needed - entries > worst.Shortfall)
            {
                worst = ([.. group], needed - entries);
            }
        }

        return worst.Group;
    }

    /// <summary>The fewest routes that can carry the group's goods. Leaving a stop out saves one at most.</summary>
    private int RoutesFor(IReadOnlyList<int> group) => model.Dimensions
        .Select(dimension =>
        {
            double load =
                Math.Max(group.Sum(stop => dimension.Delivered[stop]), group.Sum(stop => dimension.Collected[stop]));
            double capacity = model.Layers.Max(arcs => dimension.CapacityOf(arcs.Layer.Vehicle));
            return (int)Math.Ceiling((load / (capacity + 1e-8)) - 1e-6);
        })
        .Append(1)
        .Max();

    /// <summary>Stated by the arcs inside a small group, and by those into a large one, which are fewer.</summary>
    private void Add(int[] group, int mostServed)
    {
        int routes = RoutesFor(group);
        Sum skipped = routes > 1 ? Sum.Of(group, stop => model.Skipped[stop]) : model.Skipped[mostServed];
        bool byInside = 2 * group.Length <= stops;
        Sum arriving = Sum.Of(model.Layers, arcs =>
            arcs.Count(group.SelectMany(stop => arcs.Arriving[stop])
                .Where(arc => group.Contains(arc.From) == byInside)));
        if (byInside)
        {
            model.Linear.AtMost(
                "entries", arriving + Sum.Of(group, stop => model.Skipped[stop]) - skipped, group.Length - routes);
        }
        else
        {
            model.Linear.AtMost("entries", Sum.Zero - arriving - skipped, -routes);
        }
    }
}
