using System.Runtime.CompilerServices;
using Credence.Common;

namespace Credence.Maps.Graph;

/// <summary>Tarjan's strongly connected components, with a stack of its own since roads are long.</summary>
internal static class StrongComponents
{
    /// <returns>
    /// For each node, a node that stands for its component; and all nodes, each after any in another component that
    /// it leads to.
    /// </returns>
    [MethodImpl(HotPath.Options)]
    public static (int[] Component, List<int> Order) Of(AdjacencyArray graph)
    {
        int[] component = new int[graph.NodeCount];
        int[] low = new int[graph.NodeCount];
        Array.Fill(component, -1);
        List<int> order = new(graph.NodeCount);
        Stack<int> open = new(graph.NodeCount);
        Stack<(int Node, int Number, int NextArc)> path = new(graph.NodeCount);
        for (int root = 0, count = 0; root < graph.NodeCount; root++)
        {
            if (low[root] == 0)
            {
                open.Push(root);
                path.Push((root, low[root] = ++count, 0));
            }

            while (path.TryPop(out (int Node, int Number, int NextArc) step))
            {
                (int node, int number, int next) = step;
                ReadOnlySpan<Arc> arcs = graph[node];
                for (; next < arcs.Length && low[arcs[next].Head] != 0; next++)
                {
                    low[node] = component[arcs[next].Head] < 0 ? Math.Min(low[node], low[arcs[next].Head]) : low[node];
                }

                if (next < arcs.Length)
                {
                    path.Push((node, number, next));
                    open.Push(arcs[next].Head);
                    path.Push((arcs[next].Head, low[arcs[next].Head] = ++count, 0));
                }
                else if (low[node] == number)
                {
                    while (component[node] < 0)
                    {
                        order.Add(open.Peek());
                        component[open.Pop()] = node;
                    }
                }
            }
        }

        return (component, order);
    }
}
