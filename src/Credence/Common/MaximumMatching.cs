namespace Credence.Common;

/// <summary>A bipartite matching of greatest weight, by shortest augmenting paths (the Hungarian method).</summary>
internal sealed class MaximumMatching
{
    private readonly (int Column, int Weight)[][] edges;
    private readonly int columns;

    // Each row has a further column of its own, of weight 0, which stands for no match.
    private readonly int[] columnOf;
    private readonly int[] rowOf;
    private readonly long[] prices;

    private MaximumMatching((int Column, int Weight)[][] edges, int columns)
    {
        (this.edges, this.columns) =
            ([.. edges.Select((own, row) => own.Append((columns + row, 0)).ToArray())], columns);
        columnOf = [.. Enumerable.Repeat(-1, edges.Length)];
        rowOf = [.. Enumerable.Repeat(-1, columns + edges.Length)];
        prices = new long[rowOf.Length];
    }

    /// <summary>By row: its column, or null if it has none.</summary>
    /// <param name="edges">By row: the columns that it may take, each with a weight above 0.</param>
    /// <param name="columns">The number of columns.</param>
    public static int?[] Of((int Column, int Weight)[][] edges, int columns)
    {
        MaximumMatching matching = new(edges, columns);
        for (int row = 0; row < edges.Length; row++)
        {
            matching.Augment(row);
        }

        return Array.ConvertAll(matching.columnOf, column => column < matching.columns ? column : (int?)null);
    }

    /// <summary>Dijkstra's search to a free column. The prices keep every step's loss from being negative.</summary>
    private void Augment(int newRow)
    {
        Dictionary<int, (long Loss, int FromRow)> settled = [];
        PriorityQueue<(int Column, int FromRow), long> queue = new();
        Offer(newRow, 0);
        (int free, long total) = (0, 0);
        while (queue.TryDequeue(out (int Column, int FromRow) step, out long loss))
        {
            if (!settled.TryAdd(step.Column, (loss, step.FromRow)))
            {
                continue;
            }

            (free, total) = (step.Column, loss);
            if (rowOf[free] < 0)
            {
                break;
            }

            int held = Array.Find(edges[rowOf[free]], edge => edge.Column == step.Column).Weight;
            Offer(rowOf[free], loss + held - prices[free]);
        }

        foreach ((int column, (long loss, _)) in settled)
        {
            prices[column] += total - loss;
        }

        while (free >= 0)
        {
            int row = rowOf[free] = settled[free].FromRow;
            (columnOf[row], free) = (free, columnOf[row]);
        }

        void Offer(int row, long loss) =>
            Array.ForEach(
                edges[row], edge => queue.Enqueue((edge.Column, row), loss - edge.Weight + prices[edge.Column]));
    }
}
