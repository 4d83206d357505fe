using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>Lower bounds on the price of many positions, handed out lowest first. Usually the first is the winner.</summary>
internal sealed class Shortlist
{
    private Vector512<float>[] bounds = new Vector512<float>[Blocks.Width];
    private (int Tour, int FirstPosition)[] blocks = new (int, int)[Blocks.Width];
    private int count;

    // Lane by lane, the lowest bound so far and the block that has it.
    private Vector512<float> lowest;
    private Vector512<int> lowestBlock;
    private bool stale;

    public static Vector512<float> Excluded => Vector512.Create(float.PositiveInfinity);

    public void Clear() => (count, lowest, stale) = (0, Excluded, false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Tour tour, int firstPosition, Vector512<float> block)
    {
        if (count == bounds.Length)
        {
            Grow();
        }

        bounds[count] = block;
        blocks[count] = (tour.Id, firstPosition);
        Compare(block, count++);
    }

    /// <summary>Takes the position with the lowest bound, if that is under the limit.</summary>
    public bool TryTake(double limit, out int tour, out int position, out float bound)
    {
        if (stale)
        {
            lowest = Excluded;
            for (int each = 0; each < count; each++)
            {
                Compare(bounds[each], each);
            }
        }

        bound = Least(lowest);
        if (bound >= limit)
        {
            (tour, position) = (0, 0);
            return false;
        }

        int lane = BitOperations.TrailingZeroCount(Vector512.Equals(lowest, Vector512.Create(bound)).ExtractMostSignificantBits());
        int block = lowestBlock[lane];
        (tour, position) = (blocks[block].Tour, blocks[block].FirstPosition + lane);
        Vector512<float> taken = Vector512.Equals(Vector512<int>.Indices, Vector512.Create(lane)).AsSingle();
        bounds[block] = Vector512.ConditionalSelect(taken, Excluded, bounds[block]);
        stale = true;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector512<float> values)
    {
        Vector256<float> eight = Vector256.MinNative(values.GetLower(), values.GetUpper());
        Vector128<float> four = Vector128.MinNative(eight.GetLower(), eight.GetUpper());
        Vector128<float> two = Vector128.MinNative(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return float.MinNative(two[0], two[1]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Compare(Vector512<float> block, int index)
    {
        Vector512<float> lower = Vector512.LessThan(block, lowest);
        lowestBlock = Vector512.ConditionalSelect(lower.AsInt32(), Vector512.Create(index), lowestBlock);
        lowest = Vector512.ConditionalSelect(lower, block, lowest);
    }

    private void Grow()
    {
        Array.Resize(ref bounds, 2 * count);
        Array.Resize(ref blocks, 2 * count);
    }
}
