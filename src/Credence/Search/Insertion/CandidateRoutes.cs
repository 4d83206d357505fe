using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Search.Solutions;

namespace Credence.Search.Insertion;

/// <summary>Picks the routes on which to look for a stop's place. A list lasts until the next is asked for.</summary>
internal sealed class CandidateRoutes(WorkingSolution solution)
{
    private const int MostTouchedRoutes = 8;

    private int[] ids = [];

    /// <summary>By route id plus one: the number of the last list that had it. Place 0 stands for no route.</summary>
    private long[] listed = [];
    private long lists;

    /// <summary>Every driven route with room for this delivery.</summary>
    [MethodImpl(HotPath.Options)]
    public ReadOnlySpan<int> WithRoom(float delivery)
    {
        EnsureCapacity();
        ReadOnlySpan<int> driven = solution.UsedRoutes.Ids;
        (float[] rooms, int[] found, int count) = (solution.UsedRoutes.SpareCapacities, ids, 0);
        for (int first = 0; first < driven.Length; first += VectorArrays.Width)
        {
            ulong roomy =
                Vector256.GreaterThanOrEqual(rooms.At(first), Vector256.Create(delivery)).ExtractMostSignificantBits();
            roomy &= (1UL << Math.Min(VectorArrays.Width, driven.Length - first)) - 1;
            for (; roomy != 0; roomy &= roomy - 1)
            {
                found[count++] = driven[first + BitOperations.TrailingZeroCount(roomy)];
            }
        }

        return found.AsSpan(0, count);
    }

    /// <summary>How many routes <see cref="WithRoom"/> would give, or a little more, in far less time.</summary>
    [MethodImpl(HotPath.Options)]
    public int CountWithRoom(float delivery)
    {
        (float[] rooms, int count) = (solution.UsedRoutes.SpareCapacities, 0);
        for (int first = 0; first < solution.UsedRoutes.Count; first += VectorArrays.Width)
        {
            count += BitOperations.PopCount(
                Vector256.GreaterThanOrEqual(rooms.At(first), Vector256.Create(delivery)).ExtractMostSignificantBits());
        }

        return count;
    }

    /// <summary>
    /// The routes of a stop's neighbours, and those on which this step has made room. Some may be empty.
    /// </summary>
    [MethodImpl(HotPath.Options)]
    public ReadOnlySpan<int> Near(ReadOnlySpan<int> neighbours)
    {
        EnsureCapacity();
        (int[] found, long[] seen, long list, int count) = (ids, listed, ++lists, 0);
        seen[0] = list;
        foreach (int id in solution.Touched.Members[..Math.Min(solution.Touched.Count, MostTouchedRoutes)])
        {
            (found[count++], seen[id + 1]) = (id, list);
        }

        // Whether a neighbour's route is new cannot be predicted, so each is written down and only new ones are
        // counted.
        StopAssignments stops = solution.Stops;
        foreach (int neighbour in neighbours)
        {
            int place = stops[neighbour] + 1;
            place &= ~(place >> 31);
            found[count] = place - 1;
            count += seen[place] != list ? 1 : 0;
            seen[place] = list;
        }

        return found.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EnsureCapacity()
    {
        if (ids.Length <= solution.Fleet.RouteCount)
        {
            (ids, listed) =
                (new int[2 * (solution.Fleet.RouteCount + 1)], new long[2 * (solution.Fleet.RouteCount + 1)]);
        }
    }
}
