namespace Credence.Maps.Graph;

/// <summary>Tells the mainland of a graph from streets that a vehicle could not reach, or could not leave.</summary>
internal static class Islands
{
    /// <summary>
    /// A component with fewer edges is an island, unless it is the largest. A small town has so many.
    /// </summary>
    private const int LeastMainlandEdges = 1000;

    /// <summary>Where one can drive from and to. "Outside" is beyond the area that was read.</summary>
    [Flags]
    public enum Links : byte
    {
        None = 0,
        FromMainland = 1,
        ToMainland = 2,
        FromOutside = 4,
        ToOutside = 8,
    }

    public static Connection ConnectionOf(Links links) =>
        links.HasFlag(Links.FromMainland | Links.ToMainland) ? Connection.Connected
        : (links & (Links.FromMainland | Links.FromOutside)) != 0 && (links & (Links.ToMainland | Links.ToOutside)) != 0
            ? Connection.Severed
        : Connection.Island;

    /// <returns>The links of each node.</returns>
    public static Links[] Find(AdjacencyArray graph, Func<int, bool> isOutside)
    {
        (int[] component, List<int> order) = StrongComponents.Of(graph);
        int[] sizes = new int[component.Length];
        Array.ForEach(component, each => sizes[each]++);

        // Where no street leads back to itself, as on a map of one one-way street, the largest size is 1.
        int least = Math.Min(LeastMainlandEdges, sizes.DefaultIfEmpty().Max());
        Links[] links = new Links[component.Length];
        foreach (int node in order)
        {
            ref Links own = ref links[component[node]];
            own |= sizes[component[node]] >= least ? Links.FromMainland | Links.ToMainland
                : isOutside(node) ? Links.FromOutside | Links.ToOutside
                : Links.None;
            foreach (Arc arc in graph[node])
            {
                own |= links[component[arc.Head]] & (Links.ToMainland | Links.ToOutside);
            }
        }

        order.Reverse();
        foreach (int node in order)
        {
            foreach (Arc arc in graph[node])
            {
                links[component[arc.Head]] |= links[component[node]] & (Links.FromMainland | Links.FromOutside);
            }
        }

        return Array.ConvertAll(component, each => links[each]);
    }
}
