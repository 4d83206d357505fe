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

    public static Vector512<float> Excluded => Vector512.Create(float.PositiveInfinity);

    public void Clear() => count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Tour tour, int firstPosition, Vector512<float> block)
    {
        if (count == bounds.Length)
        {
            Grow();
        }

        bounds[count] = block;
        blocks[count++] = (tour.Id, firstPosition);
    }

    /// <summary>Takes the position with the lowest bound, if that is under the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(double limit, out int tour, out int position, out float bound)
    {
        // Lane by lane: the lowest bound, and the block that has it.
        (Vector512<float> lowest, Vector512<int> lowestBlock, Vector512<int> index) = (Excluded, default, default);
        foreach (Vector512<float> each in bounds.AsSpan(0, count))
        {
            lowestBlock = Vector512.ConditionalSelect(Vector512.LessThan(each, lowest).AsInt32(), index, lowestBlock);
            lowest = Vector512.MinNative(each, lowest);
            index += Vector512<int>.One;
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Grow()
    {
        Array.Resize(ref bounds, 2 * count);
        Array.Resize(ref blocks, 2 * count);
    }
}
