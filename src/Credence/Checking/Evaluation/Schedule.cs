namespace Credence.Checking;

/// <summary>The times that a route's events can take.</summary>
/// <remarks>
/// Each event is held as its <em>lag</em>: its time less the driving and service before it. Lags never fall along a
/// route, and the last less the first is the time spent waiting.
/// </remarks>
internal sealed class Schedule
{
    private readonly double[] earliestLags;
    private readonly double[] latestLags;
    private readonly double longestWait;

    public Schedule(ScheduleEvent[] events, double maxDuration)
    {
        Events = events;
        earliestLags = new double[events.Length];
        latestLags = new double[events.Length];
        double lag = 0;
        foreach ((int index, ScheduleEvent point) in events.Index())
        {
            earliestLags[index] = lag = Math.Max(lag, point.Earliest - point.Busy);

            // A limit that cannot be kept gives way as little as it must, so that a broken route has times too.
            latestLags[index] = Math.Max(lag, Math.Min(point.Latest, point.WaitLimit ?? point.Latest) - point.Busy);
        }

        double shortestWait = Math.Max(0, lag - latestLags.Min());
        ShortestDuration = events[^1].Busy + shortestWait;
        longestWait = Math.Max(shortestWait, maxDuration - events[^1].Busy);
    }

    public ScheduleEvent[] Events { get; }

    /// <summary>The least time from departure to finish, leaving as late as helps.</summary>
    public double ShortestDuration { get; }

    public double EarliestTime(int index) => earliestLags[index] + Events[index].Busy;

    /// <summary>
    /// A cheapest schedule. Among equals, visits begin as early as they can, and the departure is then late.
    /// </summary>
    public double[] Cheapest()
    {
        double[] lags = Array.ConvertAll(earliestLags, lag => Math.Max(lag, earliestLags[^1] - longestWait));
        new ScheduleOptimiser(Events, lags, latestLags, longestWait).Optimise();
        lags[0] = Math.Min(lags[1], latestLags[0]);
        return [.. lags.Select((lag, index) => lag + Events[index].Busy)];
    }
}
