using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Operators;

/// <summary>
/// The ruin: cuts a string of stops from each of a few routes that pass near one stop
/// (Christiaens and Vanden Berghe, Slack induction by string removals, 2020).
/// </summary>
internal sealed class StringRemoval(SearchContext context, WorkingSolution solution, RandomNumberGenerator random)
{
    private const int MostUnassignedTaken = 12;
    private const int MoreStringsForRoom = 3;
    private const int MostMissingForShortStrings = 4;
    private const double UnservableRetryRate = 0.05;

    /// <summary>Bounds the time of a step where places are very large.</summary>
    private const int MostStopsForMoreStrings = 300;

    private readonly IndexSet ruined = new();

    /// <summary>The index at which each place begins on the route in hand, and then the index of its end.</summary>
    private readonly List<int> placeStarts = [];

    /// <summary>
    /// Whether the aim is to fit the last few stops in. Short strings from many routes then do best, as they mix the
    /// loads more.
    /// </summary>
    public bool SeeksRoom { get; set; }

    /// <summary>Removes strings near the seed, and any unassigned stops that lie among them.</summary>
    /// <param name="seed">The stop.</param>
    /// <param name="places">If given, a route's consecutive stops at one place count as one.</param>
    public void Around(int seed, PlaceGroups? places)
    {
        double routeLength = solution.MeanRouteLength / (places?.MeanSize ?? 1);
        (double removed, double longest) = context.HasWindows && routeLength > SearchParameters.LongRoute
            ? (SearchParameters.MeanRemovedOnLongRoutes, SearchParameters.LongestStringOnLongRoutes)
            : (SearchParameters.MeanRemoved, Math.Clamp(routeLength, 2, SearchParameters.LongestString));

        // Never fewer than two: a single string nearly always goes back where it was.
        int strings = 2 + (int)(random.NextDouble() * ((4 * removed / (1 + longest)) - 3));
        if (SeeksRoom && solution.Stops.Missing.Count <= MostMissingForShortStrings)
        {
            (strings, longest) = (strings + MoreStringsForRoom, 3 + random.NextInt(4));
        }

        bool needsSuitedRoute = SeeksRoom && solution.Stops.Missing.Contains(seed);
        ruined.Clear();
        int unassignedTaken = Visit(seed, longest, places) ? 1 : 0;
        foreach (int neighbour in (places?.Neighbours ?? context.Neighbours).Of(seed))
        {
            // Unassigned stops come in groups that are only worth serving together, so the walk goes on through them.
            bool enough = ruined.Count >= strings;
            if ((enough && solution.Stops[neighbour] is >= 0 or StopAssignments.OutsideSubproblem)
                || unassignedTaken == MostUnassignedTaken
                || solution.Removed.Count > MostStopsForMoreStrings)
            {
                break;
            }

            // Room is of no use to the seed on a route that may not serve it.
            if (!(needsSuitedRoute && ruined.Count < 2 && solution.RouteOf(neighbour) is { } route
                && !context.Problem.IsCompatible(seed, route.Vehicle, route.Period)))
            {
                unassignedTaken += Visit(neighbour, longest, places) ? 1 : 0;
            }
        }
    }

    /// <summary>Tells whether an unassigned stop was taken up.</summary>
    private bool Visit(int stop, double longest, PlaceGroups? places)
    {
        int id = solution.Stops[stop];
        if (id >= 0 && ruined.Add(id))
        {
            CutString(solution.Fleet[id], stop, longest, places);
        }
        else if (id == StopAssignments.Unassigned
            && (!context.LikelyUnservable[stop] || random.Chance(UnservableRetryRate)))
        {
            solution.MarkRemoved(stop);
            foreach (int other in places?.With(stop) ?? [])
            {
                if (solution.Stops[other] == StopAssignments.Unassigned && !context.LikelyUnservable[other]
                    && solution.Removed.Count < MostStopsForMoreStrings)
                {
                    solution.MarkRemoved(other);
                }
            }

            return true;
        }

        return false;
    }

    private void CutString(WorkingRoute route, int stop, double longest, PlaceGroups? places)
    {
        (int index, int count) = (route.IndexOf(stop), route.Count);
        if (places is not null)
        {
            FindPlaceStarts(route, places);
            int found = placeStarts.BinarySearch(index);
            (index, count) = (found >= 0 ? found + 1 : ~found, placeStarts.Count - 1);
        }

        (int first, int gap, int gapEnd, int end) = DrawString(index, count, longest);
        if (places is not null)
        {
            (first, gap) = (placeStarts[first - 1], placeStarts[gap - 1]);
            (gapEnd, end) = (placeStarts[gapEnd - 1], placeStarts[end - 1]);
        }

        solution.Remove(route, gapEnd, end - gapEnd);
        solution.Remove(route, first, gap - first);
    }

    private void FindPlaceStarts(WorkingRoute route, PlaceGroups places)
    {
        placeStarts.Clear();
        for (int position = 0; position <= route.Count; position++)
        {
            position = places.EdgeOfPlace(route, position, direction: 1);
            placeStarts.Add(position + 1);
        }
    }

    /// <summary>A string that covers an index from 1 to the count. Half the time, a gap in it is spared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int First, int Gap, int GapEnd, int End) DrawString(int index, int count, double longest)
    {
        int length = 1 + (int)(random.NextDouble() * Math.Min(count, longest));
        int spared = 0;
        if (length > 1 && length < count && random.Chance(SearchParameters.SplitRate))
        {
            do
            {
                spared++;
            }
            while (length + spared < count && !random.Chance(SearchParameters.SplitEndRate));
        }

        int span = length + spared;
        int earliest = Math.Max(1, index - span + 1);
        int first = earliest + random.NextInt(Math.Min(index, count - span + 1) - earliest + 1);
        int gap = first + (spared == 0 ? 0 : 1 + random.NextInt(length - 1));
        return (first, gap, gap + spared, first + span);
    }
}
