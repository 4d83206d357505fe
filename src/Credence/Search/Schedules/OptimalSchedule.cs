using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Schedules;

/// <summary>The cost of a route's cheapest schedule under soft windows, duration cost and a longest duration.</summary>
/// <remarks>
/// A visit's <em>lag</em> is its begin less the driving and service before it, and never falls along a route. One pass
/// keeps the least cost so far, a convex function of the lag, as the points where its slope changes
/// (Dumas, Soumis and Desrosiers, 1990).
/// </remarks>
internal sealed class OptimalSchedule(CrispProblem problem)
{
    /// <summary>In rising order. Left of each, the cost so far climbs by its rate more for each minute.</summary>
    private (double Lag, double Rate)[] kinks = [];
    private int kinkCount;
    private double[] lags = [];
    private double[] busyBefore = [];

    public double Cost(WorkingRoute route)
    {
        if (EarliestSchedule.Cost(problem, route) is { } plain)
        {
            return plain;
        }

        DurationSegment whole = route.Whole;
        FindLags(route);
        double first = Math.Min(lags[1], route.Prefixes[0].LatestBegin);
        double last = lags[route.Count + 1];
        double longestWait = route.Vehicle.MaxDuration - whole.Busy;
        if (last - first <= longestWait)
        {
            return Penalties(route, first, last) + (route.Vehicle.DurationCost * (whole.Busy + last - first));
        }

        double earliest = Math.Max(first, whole.EarliestEnd - whole.Busy - longestWait);
        double latest = Math.Min(last - longestWait, whole.LatestBegin);
        double penalties = LeastPenalties(route, earliest, latest, longestWait);
        return penalties + (route.Vehicle.DurationCost * route.Vehicle.MaxDuration);
    }

    /// <summary>The best lags if the route could last any length of time.</summary>
    [MethodImpl(HotPath.Options)]
    private void FindLags(WorkingRoute route)
    {
        int end = route.Count + 1;
        if (lags.Length <= end)
        {
            (lags, busyBefore, kinks) = (new double[2 * end], new double[2 * end], new (double, double)[4 * end]);
        }

        kinkCount = 0;
        AddKink(Math.Min(route.Prefixes[0].LatestBegin, double.MaxValue), route.Vehicle.DurationCost);
        for (int index = 1; index < end; index++)
        {
            SoftWindow window = problem.Windows[route.Nodes[index]];
            double busy = busyBefore[index] = route.Prefixes[index - 1].Busy + route.Legs[index - 1].Minutes;
            AddKink(window.Opens - busy, window.EarlyRate);
            if (window.LateRate > 0 && kinkCount > 0 && kinks[kinkCount - 1].Lag > window.Closes - busy)
            {
                AddKink(window.Closes - busy, window.LateRate);
                CancelRate(window.LateRate);
            }

            lags[index] = BestLag(route, index, problem.Visits[route.Nodes[index]].LatestBegin - busy);
        }

        CancelRate(route.Vehicle.DurationCost * (1 + 1e-12));
        lags[end] = BestLag(route, end, route.Suffixes[end].LatestBegin - route.Prefixes[end].Busy);
        for (int index = end - 1; index > 0; index--)
        {
            lags[index] = double.MinNative(lags[index], lags[index + 1]);
        }
    }

    /// <summary>
    /// Gathers the kinks past a hard limit at that limit, and returns where the cost so far is least.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BestLag(WorkingRoute route, int index, double latest)
    {
        double gathered = 0;
        while (kinkCount > 0 && kinks[kinkCount - 1].Lag > latest)
        {
            gathered += kinks[--kinkCount].Rate;
        }

        AddKink(latest, gathered);
        double earliest = route.Prefixes[index].EarliestEnd - route.Prefixes[index].Busy;
        return kinkCount == 0 ? earliest : double.MaxNative(earliest, kinks[kinkCount - 1].Lag);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddKink(double lag, double rate)
    {
        if (rate > 0)
        {
            int place = kinkCount++;
            for (; place > 0 && kinks[place - 1].Lag > lag; place--)
            {
                kinks[place] = kinks[place - 1];
            }

            kinks[place] = (lag, rate);
        }
    }

    /// <summary>A cost that climbs with the lag outweighs the latest kinks, up to its own rate.</summary>
    private void CancelRate(double rate)
    {
        while (kinkCount > 0 && kinks[kinkCount - 1].Rate <= rate * (1 + 1e-12))
        {
            rate -= kinks[--kinkCount].Rate;
        }

        if (kinkCount > 0 && rate > 0)
        {
            kinks[kinkCount - 1].Rate -= rate;
        }
    }

    /// <summary>
    /// Where all the waiting allowed is used, only the departure is left to choose, and a kink is best.
    /// </summary>
    private double LeastPenalties(WorkingRoute route, double earliest, double latest, double wait)
    {
        double least = Math.Min(Penalties(route, earliest, earliest + wait), Penalties(route, latest, latest + wait));
        for (int index = 1; index <= route.Count; index++)
        {
            SoftWindow window = problem.Windows[route.Nodes[index]];
            (double opens, double closes) = (window.Opens - busyBefore[index], window.Closes - busyBefore[index]);
            foreach (double first in (ReadOnlySpan<double>)[opens, closes, opens - wait, closes - wait])
            {
                least = first > earliest && first < latest
                    ? Math.Min(least, Penalties(route, first, first + wait))
                    : least;
            }
        }

        return least;
    }

    /// <summary>The best lags between two bounds are the best lags of all, pressed between them.</summary>
    private double Penalties(WorkingRoute route, double first, double last)
    {
        double penalties = 0;
        for (int index = 1; index <= route.Count; index++)
        {
            double lag = double.MinNative(double.MaxNative(lags[index], first), last);
            penalties += problem.Windows[route.Nodes[index]].Penalty(lag + busyBefore[index]);
        }

        return penalties;
    }
}
