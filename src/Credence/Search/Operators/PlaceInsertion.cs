using System.Runtime.InteropServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Insertion;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Operators;

/// <summary>
/// The recreate for stops that share places. Each run of removed stops at one place goes back as a block: where all of
/// it fits or, as in split delivery, as much as fits on one route and the rest on the next.
/// </summary>
internal sealed class PlaceInsertion(
    SearchContext context, PlaceGroups places, IInserter inserter, GreedyInsertion greedy, RandomNumberGenerator random)
{
    private const double SplitRate = 0.3;
    private const double LongestFirstRate = 0.3;

    private readonly CrispProblem problem = context.Problem;
    private readonly WorkingSolution solution = inserter.Solution;
    private readonly StopBuffer buffer = new();
    private readonly List<int> firstStops = [];

    /// <summary>By a block's first stop: where the block stands among the removed stops.</summary>
    private readonly Range[] blocks = new Range[context.Problem.StopCount];

    /// <summary>By a block's first stop: a key that sorts long blocks first.</summary>
    private readonly float[] longestFirst = new float[context.Problem.StopCount];

    /// <summary>Places the removed stops, and gives up as soon as the solution is no better than the ceiling.</summary>
    public bool PlaceAll(in Score ceiling)
    {
        Span<int> removed = CollectionsMarshal.AsSpan(solution.Removed);
        FindBlocks(removed, byKind: context.Orders.ByKind is not null && random.Chance(0.5));
        Span<int> order = CollectionsMarshal.AsSpan(firstStops);
        greedy.Order(order, random.Chance(LongestFirstRate) ? longestFirst : null);
        RouteScope scope = random.Chance(0.5) ? RouteScope.Narrow : RouteScope.Wide;
        double splitRate = random.Chance(SplitRate) ? 2 * random.NextDouble() : 0;
        foreach (int first in order)
        {
            bool keepsWhole = !random.Chance(splitRate);
            for (Span<int> block = removed[blocks[first]]; !block.IsEmpty;)
            {
                double margin = solution.MarginUnder(ceiling);
                if (margin <= 0)
                {
                    return false;
                }

                InsertionQuery query = InsertionQuery.Within(margin, scope) with { SeesPastPlace = true };
                block = PlaceSome(block, query, keepsWhole);
            }
        }

        return true;
    }

    /// <summary>With <paramref name="byKind"/>, stops with other windows or skills form blocks of their own.</summary>
    private void FindBlocks(Span<int> removed, bool byKind)
    {
        firstStops.Clear();
        float[]? kinds = byKind ? context.Orders.ByKind : null;
        for (int start = 0, end; start < removed.Length; start = end)
        {
            for (end = start + 1; end < removed.Length && places.AreTogether(removed[start], removed[end]);)
            {
                end++;
            }

            if (kinds is not null)
            {
                InsertionOrders.Sort(removed[start..end], kinds);
                while (kinds[removed[end - 1]] != kinds[removed[start]])
                {
                    end--;
                }
            }

            if (!context.HasWindows && random.Chance(0.5))
            {
                removed[start..end].Reverse();
            }

            firstStops.Add(removed[start]);
            (blocks[removed[start]], longestFirst[removed[start]]) = (start..end, start - end);
        }
    }

    /// <summary>
    /// Places or leaves out at least the first stop of a block, and returns the stops still to place.
    /// </summary>
    private Span<int> PlaceSome(Span<int> block, InsertionQuery query, bool keepsWhole)
    {
        (int first, double penalties) = (block[0], 0);
        foreach (int stop in block)
        {
            penalties += problem.SkipPenalties[stop];
        }

        query = query with { Limit = Math.Min(query.Limit, penalties) };
        bool isPlaced = (keepsWhole && block.Length > 1 && greedy.TryPlace(first, inserter.Cheapest(block, query)))
            || greedy.TryPlace(first, inserter.Cheapest(first, query));
        if (isPlaced && solution.RouteOf(first) is { } route)
        {
            return block.Length == 1 ? [] : Follow(route, route.IndexOf(first), block[1..]);
        }

        int givenUp = double.IsFinite(penalties) ? block.Length : 1;
        foreach (int stop in block[..givenUp])
        {
            solution.Stops.Move(stop, StopAssignments.Unassigned);
        }

        return block[givenUp..];
    }

    /// <summary>Puts as many of the stops as fit after an index, and returns the others.</summary>
    private Span<int> Follow(WorkingRoute route, int index, Span<int> stops)
    {
        if (route.IsInfeasible)
        {
            return stops;
        }

        // Evaluating the route once for all of them is much quicker than once for each.
        solution.Set(route, route.Start, buffer.Splice(route.Stops, index, stops), route.End);
        if (!route.IsInfeasible)
        {
            return [];
        }

        solution.TakeBack(route, index + 1, stops.Length);
        int left = 0;
        foreach (int stop in stops)
        {
            if (inserter.Fits(route, index, stop))
            {
                solution.Insert(route, index++, stop);
            }
            else
            {
                stops[left++] = stop;
            }
        }

        return stops[..left];
    }
}
