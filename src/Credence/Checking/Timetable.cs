namespace Credence.Checking;

/// <summary>The times that a route's moments can take.</summary>
/// <remarks>
/// Each moment is held as its <em>lag</em>: its time less the driving and service before it. Lags never fall along a
/// route, and the last less the first is the time spent waiting.
/// </remarks>
internal sealed class Timetable
{
    private readonly double[] earliestLags;
    private readonly double[] latestLags;
    private readonly double longestWait;

    public Timetable(Moment[] moments, double maxDuration)
    {
        Moments = moments;
        earliestLags = new double[moments.Length];
        latestLags = new double[moments.Length];
        double lag = 0;
        foreach ((int index, Moment moment) in moments.Index())
        {
            earliestLags[index] = lag = Math.Max(lag, moment.Earliest - moment.Busy);

            // A limit that cannot be kept gives way as little as it must, so that a broken route has times too.
            latestLags[index] = Math.Max(lag, moment.Latest - moment.Busy);
        }

        double shortestWait = Math.Max(0, lag - latestLags.Min());
        ShortestDuration = moments[^1].Busy + shortestWait;
        longestWait = Math.Max(shortestWait, maxDuration - moments[^1].Busy);
    }

    public Moment[] Moments { get; }

    /// <summary>The least time from departure to finish, leaving as late as helps.</summary>
    public double ShortestDuration { get; }

    public double EarliestTime(int moment) => earliestLags[moment] + Moments[moment].Busy;

    /// <summary>
    /// A cheapest schedule. Among equals, visits begin as early as they can, and the departure is then late.
    /// </summary>
    public double[] Cheapest()
    {
        double[] lags = Array.ConvertAll(earliestLags, lag => Math.Max(lag, earliestLags[^1] - longestWait));
        new Postponement(Moments, lags, latestLags, longestWait).WhileItPays();
        lags[0] = Math.Min(lags[1], latestLags[0]);
        return [.. lags.Select((lag, index) => lag + Moments[index].Busy)];
    }
}
