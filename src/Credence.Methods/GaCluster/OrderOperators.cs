namespace Credence.Methods.GaCluster;

/// <summary>The paper's crossover and mutation of an order of stops.</summary>
internal static class OrderOperators
{
    /// <summary>
    /// The child has the donor's stops between the cuts, and its parent's elsewhere. Where that would repeat a stop,
    /// it has the next missing one in the donor's order.
    /// </summary>
    /// <remarks>The paper calls this PMX, but PMX would fill the gaps by a mapping. This follows its steps.</remarks>
    public static int[] Cross(int[] parent, int[] donor, Range between)
    {
        const int Gap = -1;
        ReadOnlySpan<int> given = donor.AsSpan(between);
        int[] child = new int[parent.Length];
        for (int position = 0; position < child.Length; position++)
        {
            child[position] = given.Contains(parent[position]) ? Gap : parent[position];
        }

        given.CopyTo(child.AsSpan(between));
        for (int position = 0, next = 0; position < child.Length; position++)
        {
            for (; child[position] == Gap; next++)
            {
                child[position] = child.AsSpan().Contains(donor[next]) ? Gap : donor[next];
            }
        }

        return child;
    }

    /// <summary>Moves the stop at the second position to just after the stop at the first.</summary>
    public static void Insert(Span<int> order, int first, int second)
    {
        int moved = order[second];
        if (first < second)
        {
            order[(first + 1)..second].CopyTo(order[(first + 2)..]);
            order[first + 1] = moved;
        }
        else
        {
            order[(second + 1)..(first + 1)].CopyTo(order[second..]);
            order[first] = moved;
        }
    }
}
