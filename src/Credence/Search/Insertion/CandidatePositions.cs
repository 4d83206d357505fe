using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Search.Routes;

namespace Credence.Search.Insertion;

/// <summary>
/// Lower bounds on the cost of many positions, handed out lowest first. Usually the first is the winner.
/// </summary>
internal sealed class CandidatePositions
{
    private Vector256<float>[] bounds = new Vector256<float>[VectorArrays.Width];
    private (int Route, int FirstPosition)[] blocks = new (int, int)[VectorArrays.Width];
    private int count;

    public static Vector256<float> Excluded => Vector256.Create(float.PositiveInfinity);

    public void Clear() => count = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(WorkingRoute route, int firstPosition, Vector256<float> block)
    {
        if (count == bounds.Length)
        {
            Grow();
        }

        bounds[count] = block;
        blocks[count++] = (route.Id, firstPosition);
    }

    /// <summary>Takes the position with the lowest bound, if that is under the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTake(double limit, out int route, out int position, out float bound)
    {
        // Lane by lane: the lowest bound, and the block that has it.
        (Vector256<float> lowest, Vector256<int> lowestBlock, Vector256<int> index) = (Excluded, default, default);
        foreach (Vector256<float> each in bounds.AsSpan(0, count))
        {
            lowestBlock = Vector256.ConditionalSelect(Vector256.LessThan(each, lowest).AsInt32(), index, lowestBlock);
            lowest = Vector256.MinNative(each, lowest);
            index += Vector256<int>.One;
        }

        bound = Least(lowest);
        if (bound >= limit)
        {
            (route, position) = (0, 0);
            return false;
        }

        int lane = BitOperations.TrailingZeroCount(
            Vector256.Equals(lowest, Vector256.Create(bound)).ExtractMostSignificantBits());
        int block = lowestBlock[lane];
        (route, position) = (blocks[block].Route, blocks[block].FirstPosition + lane);
        Vector256<float> taken = Vector256.Equals(Vector256<int>.Indices, Vector256.Create(lane)).AsSingle();
        bounds[block] = Vector256.ConditionalSelect(taken, Excluded, bounds[block]);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Least(Vector256<float> values)
    {
        Vector128<float> four = Vector128.MinNative(values.GetLower(), values.GetUpper());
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
