using System.Runtime.CompilerServices;
using Credence.Common;

namespace Credence.Maps.Routing;

/// <summary>A binary heap of nodes by key. Both share one number, so that an entry moves in one step.</summary>
internal sealed class MinHeap
{
    private long[] entries = new long[64];

    public int Count { get; private set; }

    public int LeastKey => (int)(entries[0] >> 32);

    public void Clear() => Count = 0;

    [MethodImpl(HotPath.Options)]
    public void Push(int key, int node)
    {
        if (Count == entries.Length)
        {
            Array.Resize(ref entries, 2 * Count);
        }

        (long[] heap, long entry, int hole) = (entries, ((long)key << 32) | (uint)node, Count++);
        for (; hole > 0 && heap[(hole - 1) >> 1] > entry; hole = (hole - 1) >> 1)
        {
            heap[hole] = heap[(hole - 1) >> 1];
        }

        heap[hole] = entry;
    }

    [MethodImpl(HotPath.Options)]
    public (int Key, int Node) Pop()
    {
        (long[] heap, int count, int hole) = (entries, --Count, 0);
        (long least, long last) = (heap[0], heap[count]);
        for (int child = 1; child < count; child = (2 * hole) + 1)
        {
            // Past the end lies the entry that is being moved, which ends the descent if it is picked.
            child += heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= last)
            {
                break;
            }

            heap[hole] = heap[child];
            hole = child;
        }

        heap[hole] = last;
        return ((int)(least >> 32), (int)least);
    }
}
