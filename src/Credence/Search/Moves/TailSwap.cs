using System.Runtime.CompilerServices;
using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Moves;

/// <summary>
/// Cuts two legs and joins the ends the other way: on two tours that swaps their tails (2-opt*), and on one it turns
/// a stretch round (2-opt). It makes the most promising of a few such swaps, whatever that breaks.
/// </summary>
internal sealed class TailSwap(Landscape landscape, Solution solution, Dice dice)
{
    /// <summary>Insertion turns shorter stretches round by itself.</summary>
    private const int ShortestTurn = 3;

    private readonly double[] deliveries = landscape.Problem.Deliveries;
    private readonly int dimensions = landscape.Problem.Dimensions;
    private readonly double priceOfLateness = Tuning.LateSwap * landscape.ArcCost;
    private readonly StopBuffer first = new();
    private readonly StopBuffer second = new();

    /// <summary>Makes a swap on the seed's tour if one shows promise. Returns a stop at its seam.</summary>
    [MethodImpl(Hot.Path)]
    public int Try(Tour tour, int seed)
    {
        (Swap? best, double least, int seam) = (null, Tuning.DearestSwap * landscape.ArcCost, seed);
        for (int tries = 0; tries < Tuning.SwapTries; tries++)
        {
            int index = 1 + dice.Below(tour.Count);
            if (Draw(tour, index) is { } swap && Price(tour, swap, least) is var price && price < least)
            {
                (best, least, seam) = (swap, price, tour.Nodes[index]);
            }
        }

        if (best is { } chosen)
        {
            Make(tour, chosen);
        }

        return seam;
    }

    /// <summary>Any of the swaps that would put a near neighbour next to the stop at an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Swap? Draw(Tour tour, int index)
    {
        ReadOnlySpan<int> neighbours = landscape.Neighbours.Of(tour.Nodes[index], Tuning.NeighboursToSwap);
        int neighbour = neighbours.IsEmpty ? tour.Nodes[index] : dice.Pick(neighbours);
        if (solution.TourOf(neighbour) is not { } other)
        {
            return null;
        }

        bool turned = other == tour || (!landscape.HasWindows && dice.Chance(0.5));
        int back = dice.Below(2);
        Swap swap = new(other, index - back, other.IndexOf(neighbour) - (turned ? back : 1 - back), turned);
        return other == tour && Math.Abs(swap.Cut - swap.OtherCut) < ShortestTurn ? null : swap;
    }

    /// <summary>The added distance and, if that is under the limit, a guess at the cost of mending the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Price(Tour tour, in Swap swap, double limit)
    {
        (Tour other, int cut, int otherCut, bool turned) = swap;
        (int joined, int left) = turned ? (otherCut, otherCut + 1) : (otherCut + 1, otherCut);
        Hop onward = Between(tour, tour.Nodes[cut], other.Nodes[joined]);
        Hop across = Between(tour, other.Nodes[left], tour.Nodes[cut + 1]);
        double added = onward.Price + across.Price - tour.Legs[cut].Price - other.Legs[otherCut].Price;
        double price = onward.IsMissing || across.IsMissing ? double.PositiveInfinity : landscape.DistanceCost * added;
        if (price >= limit)
        {
            return price;
        }

        bool isLate = landscape.HasWindows && (turned
            || !tour.Heads[cut].CanReach(onward.Minutes, other.Tails[joined])
            || !other.Heads[left].CanReach(across.Minutes, tour.Tails[cut + 1]));
        price += isLate ? priceOfLateness : 0;
        return other == tour
            ? price
            : price + (landscape.CostOfRoom * Overload(tour, swap)) + Rerouting(tour, other) + Rerouting(other, tour);
    }

    /// <summary>By how much the two tours would pass their capacities, in the first dimension.</summary>
    private double Overload(Tour tour, in Swap swap)
    {
        Tour other = swap.Other;
        double otherHead = Load(other.Stops[..swap.OtherCut]);
        double load = Load(tour.Stops[..swap.Cut]) + (swap.Turned ? otherHead : other.Delivered[0] - otherHead);
        return double.MaxNative(0, load - tour.Vehicle.Capacity[0])
            + double.MaxNative(0, tour.Delivered[0] + other.Delivered[0] - load - other.Vehicle.Capacity[0]);
    }

    private double Load(ReadOnlySpan<int> stops)
    {
        double load = 0;
        foreach (int stop in stops)
        {
            load += deliveries[stop * dimensions];
        }

        return load;
    }

    /// <summary>What a tour's tail would pay to end at another tour's depot.</summary>
    private double Rerouting(Tour tour, Tour host) => tour.End == host.End
        ? 0
        : landscape.DistanceCost * (Between(host, tour.Stops[^1], host.End).Price - tour.Legs[tour.Count].Price);

    private static Hop Between(Tour tour, int from, int to) =>
        from == tour.Travel.Nowhere ? default : tour.Travel.Between(from, to);

    private void Make(Tour tour, in Swap swap)
    {
        (Tour other, int cut, int kept, bool turned) = swap;
        Span<int> donor = second.Hold(other.Stops);
        if (other == tour)
        {
            donor[Math.Min(cut, kept)..Math.Max(cut, kept)].Reverse();
            solution.Set(tour, tour.Start, donor, tour.End);
            return;
        }

        if (turned)
        {
            donor.Reverse();
            kept = donor.Length - kept;
        }

        Span<int> joined = first.Hold(tour.Stops[..cut], donor[kept..]);
        solution.Set(other, other.Start, second.Hold(donor[..kept], tour.Stops[cut..]), other.End);
        solution.Set(tour, tour.Start, joined, tour.End);
    }

    /// <summary>The positions to cut. When turned, head is joined to head, and tail to tail.</summary>
    private readonly record struct Swap(Tour Other, int Cut, int OtherCut, bool Turned);
}
