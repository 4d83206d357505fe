using Credence.Maps.Extracts;
using Credence.Maps.Pbf;
using Credence.Maps.Profiles;

namespace Credence.Maps.Graph;

/// <summary>The sequences of edges that a vehicle must not drive, or must keep to once it has begun.</summary>
/// <remarks>
/// A restriction by way of a street depends on how the vehicle came there. So each edge in the middle of one gets a
/// copy in the edge-based graph, which stands for "on this edge, having come that way". Copies are numbered after the
/// edges, and form a trie of the sequences.
/// </remarks>
internal sealed class TurnRestrictions
{
    /// <summary>Real ones have a few. The bound keeps a senseless relation from costing much.</summary>
    private const int MostEdges = 200;

    private readonly StreetNetwork streets;
    private readonly int edgeCount;
    private readonly Dictionary<(int Node, int Edge), int> copies = [];
    private readonly List<int[]> histories = [];
    private readonly HashSet<(int Node, int Edge)> banned = [];
    private readonly HashSet<(int Node, int Edge)> prescribed = [];
    private readonly HashSet<int> withPrescription = [];
    private readonly HashSet<int> firstEdges = [];

    public TurnRestrictions(AreaExtract extract, StreetNetwork streets, VehicleRules rules)
    {
        (this.streets, edgeCount) = (streets, 2 * streets.Segments.Length);
        foreach (OsmRelation relation in extract.Restrictions)
        {
            if (rules.Restriction(relation.Tags) is { } kind && kind.Split('_') is ["no" or "only", .., not "red"])
            {
                foreach (int[] path in PathsOf(relation, kind, extract.Nodes))
                {
                    Add(path, isOnly: kind[0] == 'o');
                }
            }
        }
    }

    /// <summary>The edge that each copy stands for.</summary>
    public int[] CopiedEdges => [.. histories.Select(history => history[^1])];

    /// <summary>The node reached by turning from a node onto an edge; -1 if that is forbidden.</summary>
    public int Turn(int node, int edge)
    {
        if (node < edgeCount && !firstEdges.Contains(node))
        {
            return edge;
        }

        // Restrictions may overlap, so every tail of the history counts. The longest that goes on is remembered.
        int[] history = node < edgeCount ? [node] : histories[node - edgeCount];
        int reached = edge;
        for (int start = history.Length - 1; start >= 0; start--)
        {
            int tail = history.Skip(start).Aggregate((before, next) => copies.GetValueOrDefault((before, next), -1));
            if (banned.Contains((tail, edge))
                || (withPrescription.Contains(tail) && !prescribed.Contains((tail, edge))))
            {
                return -1;
            }

            reached = copies.GetValueOrDefault((tail, edge), reached);
        }

        return reached;
    }

    private void Add(int[] path, bool isOnly)
    {
        firstEdges.Add(path[0]);
        for (int node = path[0], step = 1; step < path.Length; step++)
        {
            (int, int) turn = (node, path[step]);
            if (isOnly)
            {
                withPrescription.Add(node);
                prescribed.Add(turn);
            }

            if (step < path.Length - 1)
            {
                if (copies.TryAdd(turn, edgeCount + histories.Count))
                {
                    histories.Add(path[..(step + 1)]);
                }

                node = copies[turn];
            }
            else if (!isOnly)
            {
                banned.Add(turn);
            }
        }
    }

    /// <summary>None if a member is missing or unusable, as happens at the edge of an extract.</summary>
    private IEnumerable<int[]> PathsOf(OsmRelation relation, string kind, NodeTable nodes)
    {
        int[] from = EdgesOf(relation.Ids(ElementKinds.Way, "from"));
        int[] to = EdgesOf(relation.Ids(ElementKinds.Way, "to"));
        long[] viaWays = [.. relation.Ids(ElementKinds.Way, "via").Distinct()];
        if (viaWays.Length > 0)
        {
            int[] via = EdgesOf(viaWays);
            return via.Length > 2 * MostEdges || viaWays.Any(way => !streets.EdgesOf(way).Any())
                ? []
                : from.SelectMany(first => Through(first, via, viaWays, to));
        }

        int junction = relation.Ids(ElementKinds.Node, "via").Select(nodes.IndexOf).FirstOrDefault(-1);
        bool isUTurn = kind.EndsWith("u_turn", StringComparison.Ordinal);
        return
            from first in @from
            where streets.EndOf(first) == junction
            from last in to
            where streets[last].Start == junction

            // Where one way is both "from" and "to" and runs on through the junction, the kind tells which is meant.
            where !@from.Contains(last) || isUTurn == (last == (first ^ 1))
            select new[] { first, last };
    }

    /// <summary>Follows the via ways from the end of an edge, in whatever order they are listed.</summary>
    private IEnumerable<int[]> Through(int first, int[] via, long[] viaWays, int[] to)
    {
        foreach (int second in via.Where(edge => streets[edge].Start == streets.EndOf(first)))
        {
            List<int> path = [first];
            for (int edge = second; edge >= 0;)
            {
                path.Add(edge);
                int junction = streets.EndOf(edge);
                int[] exits = Array.FindAll(to, exit => streets[exit].Start == junction);
                if (exits.Length > 0 && viaWays.All(way => streets.EdgesOf(way).Intersect(path).Any()))
                {
                    foreach (int exit in exits)
                    {
                        yield return [.. path, exit];
                    }

                    break;
                }

                edge = via.FirstOrDefault(
                    next => streets[next].Start == junction && !path.Contains(next) && !path.Contains(next ^ 1), -1);
            }
        }
    }

    private int[] EdgesOf(IEnumerable<long> ways) => [.. ways.Distinct().SelectMany(streets.EdgesOf)];
}
