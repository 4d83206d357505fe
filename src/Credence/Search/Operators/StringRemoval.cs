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
    private const double UnservableRetryRate = 0.05;

    private readonly IndexSet ruined = new();

    /// <summary>Removes strings near the seed, and any unassigned stops that lie among them.</summary>
    public void Around(int seed)
    {
        (double removed, double longest) = context.HasWindows && solution.MeanRouteLength > SearchParameters.LongRoute
            ? (SearchParameters.MeanRemovedOnLongRoutes, SearchParameters.LongestStringOnLongRoutes)
            : (SearchParameters.MeanRemoved, Math.Clamp(solution.MeanRouteLength, 2, SearchParameters.LongestString));

        // Never fewer than two: a single string nearly always goes back where it was.
        int strings = 2 + (int)(random.NextDouble() * ((4 * removed / (1 + longest)) - 3));
        ruined.Clear();
        int unassignedTaken = Visit(seed, longest) ? 1 : 0;
        foreach (int neighbour in context.Neighbours.Of(seed))
        {
            // Unassigned stops come in groups that are only worth serving together, so the walk goes on through them.
            bool enough = ruined.Count >= strings;
            if ((enough && solution.Stops[neighbour] is >= 0 or StopAssignments.OutsideSubproblem)
                || unassignedTaken == MostUnassignedTaken)
            {
                break;
            }

            unassignedTaken += Visit(neighbour, longest) ? 1 : 0;
        }
    }

    /// <summary>Tells whether an unassigned stop was taken up.</summary>
    private bool Visit(int stop, double longest)
    {
        int place = solution.Stops[stop];
        if (place >= 0 && ruined.Add(place))
        {
            CutString(solution.Fleet[place], stop, longest);
        }
        else if (place == StopAssignments.Unassigned
            && (!context.LikelyUnservable[stop] || random.Chance(UnservableRetryRate)))
        {
            solution.MarkRemoved(stop);
            return true;
        }

        return false;
    }

    /// <summary>Cuts a string that covers the stop. Half the time, a run in its middle is spared.</summary>
    private void CutString(WorkingRoute route, int stop, double longest)
    {
        int length = 1 + (int)(random.NextDouble() * Math.Min(route.Count, longest));
        int spared = 0;
        if (length > 1 && length < route.Count && random.Chance(SearchParameters.SplitRate))
        {
            do
            {
                spared++;
            }
            while (length + spared < route.Count && !random.Chance(SearchParameters.SplitEndRate));
        }

        int span = length + spared;
        int index = route.IndexOf(stop);
        int earliest = Math.Max(1, index - span + 1);
        int first = earliest + random.NextInt(Math.Min(index, route.Count - span + 1) - earliest + 1);
        int before = spared == 0 ? 0 : 1 + random.NextInt(length - 1);
        solution.Remove(route, first + before + spared, length - before);
        solution.Remove(route, first, before);
    }
}
