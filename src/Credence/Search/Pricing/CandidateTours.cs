using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>Picks the tours on which to look for a stop's place. A list lasts until the next is asked for.</summary>
internal sealed class CandidateTours(Solution solution, Neighbours neighbours)
{
    private const int MostTouchedTours = 8;

    private int[] ids = [];

    /// <summary>By tour id plus one: the number of the last list that had it. Place 0 stands for no tour.</summary>
    private long[] listed = [];
    private long lists;

    /// <summary>Every driven tour with room for this delivery.</summary>
    [MethodImpl(Hot.Path)]
    public ReadOnlySpan<int> WithRoom(float delivery)
    {
        MakeRoom();
        ReadOnlySpan<int> driven = solution.Driven.Ids;
        (float[] rooms, int[] found, int count) = (solution.Driven.Rooms, ids, 0);
        for (int first = 0; first < driven.Length; first += Blocks.Width)
        {
            ulong roomy =
                Vector256.GreaterThanOrEqual(rooms.At(first), Vector256.Create(delivery)).ExtractMostSignificantBits();
            for (roomy &= (1UL << Math.Min(Blocks.Width, driven.Length - first)) - 1; roomy != 0; roomy &= roomy - 1)
            {
                found[count++] = driven[first + BitOperations.TrailingZeroCount(roomy)];
            }
        }

        return found.AsSpan(0, count);
    }

    /// <summary>How many tours <see cref="WithRoom"/> would give, or a little more, in far less time.</summary>
    [MethodImpl(Hot.Path)]
    public int CountWithRoom(float delivery)
    {
        (float[] rooms, int count) = (solution.Driven.Rooms, 0);
        for (int first = 0; first < solution.Driven.Count; first += Blocks.Width)
        {
            count += BitOperations.PopCount(
                Vector256.GreaterThanOrEqual(rooms.At(first), Vector256.Create(delivery)).ExtractMostSignificantBits());
        }

        return count;
    }

    /// <summary>
    /// The tours of so many neighbours of the stop, and those on which this step has made room. Some may be empty.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public ReadOnlySpan<int> Near(int stop, int nearest)
    {
        MakeRoom();
        (int[] found, long[] seen, long list, int count) = (ids, listed, ++lists, 0);
        seen[0] = list;
        foreach (int id in solution.Touched.Members[..Math.Min(solution.Touched.Count, MostTouchedTours)])
        {
            (found[count++], seen[id + 1]) = (id, list);
        }

        // Whether a neighbour's tour is new cannot be predicted, so each is written down and only new ones are counted.
        Whereabouts stops = solution.Stops;
        foreach (int neighbour in neighbours.Of(stop, nearest))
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
    private void MakeRoom()
    {
        if (ids.Length <= solution.Fleet.TourCount)
        {
            (ids, listed) = (new int[2 * (solution.Fleet.TourCount + 1)], new long[2 * (solution.Fleet.TourCount + 1)]);
        }
    }
}
