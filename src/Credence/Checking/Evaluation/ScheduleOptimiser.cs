namespace Credence.Checking;

/// <summary>Turns the earliest schedule into the earliest of the cheapest ones, by putting events off.</summary>
/// <remarks>
/// Costs are convex and every constraint bounds a difference of two lags. So it is enough to delay, again and again,
/// the smallest group of events that saves the most for each minute (Murota, Discrete Convex Analysis, 2003).
/// </remarks>
internal sealed class ScheduleOptimiser(ScheduleEvent[] events, double[] lags, double[] latestLags, double longestWait)
{
    private readonly bool[] delayed = new bool[lags.Length];
    private readonly double sameTime = Tolerance.Around(lags[^1] + events[^1].Busy) / 100;
    private readonly double noSaving =
        -1e-12 * events.Max(each => Math.Abs(each.Rate) + each.EarlyRate + each.LateRate);

    public void Optimise()
    {
        while (ChooseGroup())
        {
            double delay = LongestEvenDelay();
            for (int index = 0; index < lags.Length; index++)
            {
                lags[index] += delayed[index] ? delay : 0;
            }
        }
    }

    /// <summary>Marks the best tail of each block, a block being events with no waiting between them.</summary>
    private bool ChooseGroup()
    {
        Array.Clear(delayed);
        int firstBlockEnd = Array.FindIndex(lags, lag => lag > lags[0] + sameTime);
        bool atLongestWait = lags[^1] - lags[0] >= longestWait - sameTime;
        if (atLongestWait && firstBlockEnd < 0)
        {
            // No waiting is allowed at all, so everything moves or nothing does.
            Array.Fill(delayed, Enumerable.Range(0, lags.Length).Sum(RateOf) < noSaving);
            return delayed[0];
        }

        for (int end = lags.Length, start; end > 0; end = start)
        {
            start = end - 1;
            while (start > 0 && lags[start] - lags[start - 1] <= sameTime)
            {
                start--;
            }

            (int from, double rate) = BestTail(start, end);
            if (atLongestWait && end == lags.Length && from < end)
            {
                // The finish can move only if the departure does, and with it the whole first block.
                double dragged = Enumerable.Range(0, firstBlockEnd).Sum(RateOf) - BestTail(0, firstBlockEnd).Rate;
                if (rate + dragged >= noSaving)
                {
                    continue;
                }

                Array.Fill(delayed, true, 0, firstBlockEnd);
            }

            Array.Fill(delayed, true, from, end - from);
        }

        return delayed.Contains(true);
    }

    private (int From, double Rate) BestTail(int start, int end)
    {
        (int From, double Rate) best = (end, 0);
        double rate = 0;
        for (int index = end - 1; index >= start; index--)
        {
            rate += RateOf(index);
            if (rate < best.Rate + noSaving)
            {
                best = (index, rate);
            }
        }

        return best;
    }

    /// <summary>What one minute's delay of this event would cost.</summary>
    private double RateOf(int index)
    {
        ScheduleEvent point = events[index];
        return lags[index] >= latestLags[index] - sameTime ? double.PositiveInfinity
            : TimeUntil(point.Wanted.Opens, index) > 0 ? point.Rate - point.EarlyRate
            : TimeUntil(point.Wanted.Closes, index) > 0 ? point.Rate
            : point.Rate + point.LateRate;
    }

    /// <summary>How far the group can go before a rate changes or it runs into something.</summary>
    private double LongestEvenDelay()
    {
        double delay = delayed[^1] && !delayed[0] ? longestWait - (lags[^1] - lags[0]) : double.PositiveInfinity;
        for (int index = 0; index < lags.Length; index++)
        {
            if (delayed[index])
            {
                StopAt(latestLags[index] - lags[index]);
                StopAt(TimeUntil(events[index].Wanted.Opens, index));
                StopAt(TimeUntil(events[index].Wanted.Closes, index));
                StopAt(index + 1 < lags.Length && !delayed[index + 1] ? lags[index + 1] - lags[index] : 0);
            }
        }

        return delay;

        void StopAt(double gap) => delay = gap > 0 ? Math.Min(delay, gap) : delay;
    }

    /// <summary>The minutes from an event to a time of day, or 0 once it is there.</summary>
    private double TimeUntil(double time, int index)
    {
        double gap = time - events[index].Busy - lags[index];
        return gap > sameTime + (1e-14 * lags[index]) ? gap : 0;
    }
}
