namespace Credence.Methods.Exact;

/// <summary>
/// Something that only grows along a route, such as the time of day or the load collected. Its value on an arc is
/// taken at the arc's beginning; on the next arc it is greater by the gain, and by any waiting.
/// </summary>
/// <param name="name">What the model calls it.</param>
/// <param name="gain">What an arc adds.</param>
/// <param name="allowed">The values that the rules allow on an arc, whatever the rest of the route.</param>
internal sealed class Resource(string name, Func<Arc, double> gain, Func<Arc, (double Least, double Most)> allowed)
{
    private readonly Dictionary<int, double> leastAt = [];
    private readonly Dictionary<int, double> mostAt = [];

    public string Name => name;

    /// <summary>A total that is 0 at the start, or anything there if <paramref name="beginsEmpty"/> is false.</summary>
    public static Resource UpTo(string name, double limit, Func<Arc, double> gain, bool beginsEmpty = true) =>
        new(name, gain, arc => (0, Math.Min(limit - gain(arc), arc.IsFirst && beginsEmpty ? 0 : limit)));

    public double Gain(Arc arc) => gain(arc);

    /// <summary>The least value on any path from a depot; infinite if there is none.</summary>
    public double Least(Arc arc) => arc.IsFirst
        ? allowed(arc).Least
        : Math.Max(allowed(arc).Least, leastAt.GetValueOrDefault(arc.From, double.PositiveInfinity));

    /// <summary>The most that leaves some path to the end of a route.</summary>
    public double Most(Arc arc) => arc.IsLast
        ? allowed(arc).Most
        : Math.Min(allowed(arc).Most, mostAt.GetValueOrDefault(arc.To, double.NegativeInfinity) - gain(arc));

    /// <summary>The span of its values on all these arcs, from beginning to end.</summary>
    public (double Least, double Most) Over(IReadOnlyList<Arc> arcs) =>
        (arcs.Min(Least), arcs.Max(arc => Most(arc) + gain(arc)));

    /// <summary>
    /// Works out the bounds by shortest paths, since travel may not be metric, and drops arcs that fail them.
    /// </summary>
    /// <returns>How many arcs were dropped.</returns>
    public int Narrow(List<Arc> arcs)
    {
        leastAt.Clear();
        mostAt.Clear();
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (Arc arc in arcs)
            {
                double reached = Least(arc) + gain(arc);
                if (Fits(arc, Least(arc), allowed(arc).Most)
                    && reached < leastAt.GetValueOrDefault(arc.To, double.MaxValue))
                {
                    (leastAt[arc.To], changed) = (reached, true);
                }

                if (Fits(arc, allowed(arc).Least, Most(arc))
                    && Most(arc) > mostAt.GetValueOrDefault(arc.From, double.MinValue))
                {
                    (mostAt[arc.From], changed) = (Most(arc), true);
                }
            }
        }

        return arcs.RemoveAll(arc => !Fits(arc, Least(arc), Most(arc)));
    }

    private bool Fits(Arc arc, double least, double most) =>
        double.IsFinite(least) && !double.IsNegativeInfinity(most)
        && !NumericTolerance.Exceeds(least + gain(arc), most + gain(arc));
}
