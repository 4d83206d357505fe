using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Operators;

/// <summary>
/// Cuts two legs and joins the ends the other way: on two routes that swaps their tails (2-opt*), and on one it turns
/// a stretch round (2-opt). It makes the most promising of a few such swaps, whatever that breaks.
/// </summary>
internal sealed class SwapTails(SearchContext context, WorkingSolution solution, RandomNumberGenerator random)
{
    /// <summary>Insertion turns shorter stretches round by itself.</summary>
    private const int ShortestReversal = 3;

    private readonly double[] deliveries = context.Problem.Deliveries;
    private readonly int dimensions = context.Problem.Dimensions;
    private readonly double latenessCost = SearchParameters.LateSwapCost * context.TypicalLegCost;
    private readonly StopBuffer first = new();
    private readonly StopBuffer second = new();

    /// <summary>Makes a swap on the seed's route if one shows promise. Returns a stop beside the cut.</summary>
    [MethodImpl(HotPath.Options)]
    public int Try(WorkingRoute route, int seed, PlaceGroups? places = null)
    {
        (Swap? best, double least, int atCut) = (null, SearchParameters.MostSwapCost * context.TypicalLegCost, seed);
        for (int tries = 0; tries < SearchParameters.SwapTries; tries++)
        {
            int index = 1 + random.NextInt(route.Count);
            if (Draw(route, index, places) is { } swap && Estimate(route, swap, least) is var cost && cost < least)
            {
                (best, least, atCut) = (swap, cost, route.Nodes[index]);
            }
        }

        if (best is { } chosen)
        {
            Make(route, chosen);
        }

        return atCut;
    }

    /// <summary>Any of the swaps that would put a near neighbour next to the stop at an index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Swap? Draw(WorkingRoute route, int index, PlaceGroups? places)
    {
        ReadOnlySpan<int> neighbours =
            (places?.Neighbours ?? context.Neighbours).Of(route.Nodes[index], SearchParameters.NeighboursToSwap);
        int neighbour = neighbours.IsEmpty ? route.Nodes[index] : random.Pick(neighbours);
        if (solution.RouteOf(neighbour) is not { } other)
        {
            return null;
        }

        bool reversed = other == route || (!context.HasWindows && random.Chance(0.5));
        int back = random.NextInt(2);
        int otherBack = reversed ? back : 1 - back;
        (int cut, int otherCut) = (index - back, other.IndexOf(neighbour) - otherBack);
        if (places is not null)
        {
            cut = places.EdgeOfPlace(route, cut, 1 - (2 * back));
            otherCut = places.EdgeOfPlace(other, otherCut, 1 - (2 * otherBack));
        }

        Swap swap = new(other, cut, otherCut, reversed);
        return other == route && Math.Abs(swap.Cut - swap.OtherCut) < ShortestReversal ? null : swap;
    }

    /// <summary>The added distance and, if that is under the limit, a guess at the cost of mending the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Estimate(WorkingRoute route, in Swap swap, double limit)
    {
        (WorkingRoute other, int cut, int otherCut, bool reversed) = swap;
        (int joined, int left) = reversed ? (otherCut, otherCut + 1) : (otherCut + 1, otherCut);
        CrispLeg onward = Between(route, route.Nodes[cut], other.Nodes[joined]);
        CrispLeg across = Between(route, other.Nodes[left], route.Nodes[cut + 1]);
        double added = onward.Distance + across.Distance - route.Legs[cut].Distance - other.Legs[otherCut].Distance;
        double cost = onward.IsMissing || across.IsMissing ? double.PositiveInfinity : context.DistanceCost * added;
        if (cost >= limit)
        {
            return cost;
        }

        bool isLate = context.HasWindows && (reversed
            || !route.Prefixes[cut].CanReach(onward.Minutes, other.Suffixes[joined])
            || !other.Prefixes[left].CanReach(across.Minutes, route.Suffixes[cut + 1]));
        cost += isLate ? latenessCost : 0;
        return other == route
            ? cost
            : cost + (context.OverloadCost * Overload(route, swap)) + Rerouting(route, other) + Rerouting(other, route);
    }

    /// <summary>By how much the two routes would pass their capacities, in the first dimension.</summary>
    private double Overload(WorkingRoute route, in Swap swap)
    {
        WorkingRoute other = swap.Other;
        double otherHead = Load(other.Stops[..swap.OtherCut]);
        double load = Load(route.Stops[..swap.Cut]) + (swap.Reversed ? otherHead : other.Load.Delivered - otherHead);
        return double.MaxNative(0, load - route.Vehicle.Capacity[0])
            + double.MaxNative(0, route.Load.Delivered + other.Load.Delivered - load - other.Vehicle.Capacity[0]);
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

    /// <summary>What a route's tail would pay to end at another route's depot.</summary>
    private double Rerouting(WorkingRoute route, WorkingRoute other) => route.End == other.End
        ? 0
        : context.DistanceCost
            * (Between(other, route.Stops[^1], other.End).Distance - route.Legs[route.Count].Distance);

    private static CrispLeg Between(WorkingRoute route, int from, int to) =>
        from == route.Travel.OpenEnd ? default : route.Travel.Between(from, to);

    private void Make(WorkingRoute route, in Swap swap)
    {
        (WorkingRoute other, int cut, int kept, bool reversed) = swap;
        Span<int> otherStops = second.Join(other.Stops);
        if (other == route)
        {
            otherStops[Math.Min(cut, kept)..Math.Max(cut, kept)].Reverse();
            solution.Set(route, route.Start, otherStops, route.End);
            return;
        }

        if (reversed)
        {
            otherStops.Reverse();
            kept = otherStops.Length - kept;
        }

        Span<int> joined = first.Join(route.Stops[..cut], otherStops[kept..]);
        solution.Set(other, other.Start, second.Join(otherStops[..kept], route.Stops[cut..]), other.End);
        solution.Set(route, route.Start, joined, route.End);
    }

    /// <summary>The positions to cut. When reversed, head is joined to head, and tail to tail.</summary>
    private readonly record struct Swap(WorkingRoute Other, int Cut, int OtherCut, bool Reversed);
}
