using System.Runtime.CompilerServices;
using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>The cost of a tour's cheapest schedule under soft windows, duration cost and a longest duration.</summary>
/// <remarks>
/// A visit's <em>lag</em> is its begin less the driving and service before it, and never falls along a tour. One pass
/// keeps the least cost so far, a convex function of the lag, as the points where its slope changes
/// (Dumas, Soumis and Desrosiers, 1990).
/// </remarks>
internal sealed class SoftSchedule(CrispProblem problem)
{
    /// <summary>In rising order. Left of each, the cost so far climbs by its rate more for each minute.</summary>
    private (double Lag, double Rate)[] kinks = [];
    private int kinkCount;
    private double[] lags = [];
    private double[] busyBefore = [];

    public double Cost(Tour tour)
    {
        if (PlainSchedule.Cost(problem, tour) is { } plain)
        {
            return plain;
        }

        TimeSegment whole = tour.Heads[tour.Count + 1];
        FindLags(tour);
        double first = Math.Min(lags[1], tour.Heads[0].LatestBegin);
        double last = lags[tour.Count + 1];
        double longestWait = tour.Vehicle.MaxDuration - whole.Busy;
        if (last - first <= longestWait)
        {
            return Penalties(tour, first, last) + (tour.Vehicle.DurationCost * (whole.Busy + last - first));
        }

        double earliest = Math.Max(first, whole.EarliestEnd - whole.Busy - longestWait);
        double latest = Math.Min(last - longestWait, whole.LatestBegin);
        double penalties = LeastPenalties(tour, earliest, latest, longestWait);
        return penalties + (tour.Vehicle.DurationCost * tour.Vehicle.MaxDuration);
    }

    /// <summary>The best lags if the tour could last any length of time.</summary>
    [MethodImpl(Hot.Path)]
    private void FindLags(Tour tour)
    {
        int end = tour.Count + 1;
        if (lags.Length <= end)
        {
            (lags, busyBefore, kinks) = (new double[2 * end], new double[2 * end], new (double, double)[4 * end]);
        }

        kinkCount = 0;
        AddKink(Math.Min(tour.Heads[0].LatestBegin, double.MaxValue), tour.Vehicle.DurationCost);
        for (int index = 1; index < end; index++)
        {
            SoftWindow window = problem.Windows[tour.Nodes[index]];
            double busy = busyBefore[index] = tour.Heads[index - 1].Busy + tour.Legs[index - 1].Minutes;
            AddKink(window.Opens - busy, window.EarlyRate);
            if (window.LateRate > 0 && kinkCount > 0 && kinks[kinkCount - 1].Lag > window.Closes - busy)
            {
                AddKink(window.Closes - busy, window.LateRate);
                CancelRate(window.LateRate);
            }

            lags[index] = BestLag(tour, index, problem.Visits[tour.Nodes[index]].LatestBegin - busy);
        }

        CancelRate(tour.Vehicle.DurationCost * (1 + 1e-12));
        lags[end] = BestLag(tour, end, tour.Tails[end].LatestBegin - tour.Heads[end].Busy);
        for (int index = end - 1; index > 0; index--)
        {
            lags[index] = double.MinNative(lags[index], lags[index + 1]);
        }
    }

    /// <summary>
    /// Gathers the kinks past a hard limit at that limit, and returns where the cost so far is least.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BestLag(Tour tour, int index, double latest)
    {
        double gathered = 0;
        while (kinkCount > 0 && kinks[kinkCount - 1].Lag > latest)
        {
            gathered += kinks[--kinkCount].Rate;
        }

        AddKink(latest, gathered);
        double earliest = tour.Heads[index].EarliestEnd - tour.Heads[index].Busy;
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
    private double LeastPenalties(Tour tour, double earliest, double latest, double wait)
    {
        double least = Math.Min(Penalties(tour, earliest, earliest + wait), Penalties(tour, latest, latest + wait));
        for (int index = 1; index <= tour.Count; index++)
        {
            SoftWindow window = problem.Windows[tour.Nodes[index]];
            (double opens, double closes) = (window.Opens - busyBefore[index], window.Closes - busyBefore[index]);
            foreach (double first in (ReadOnlySpan<double>)[opens, closes, opens - wait, closes - wait])
            {
                least = first > earliest && first < latest
                    ? Math.Min(least, Penalties(tour, first, first + wait))
                    : least;
            }
        }

        return least;
    }

    /// <summary>The best lags between two bounds are the best lags of all, pressed between them.</summary>
    private double Penalties(Tour tour, double first, double last)
    {
        double penalties = 0;
        for (int index = 1; index <= tour.Count; index++)
        {
            double lag = double.MinNative(double.MaxNative(lags[index], first), last);
            penalties += problem.Windows[tour.Nodes[index]].Penalty(lag + busyBefore[index]);
        }

        return penalties;
    }
}
