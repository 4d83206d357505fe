using System.Diagnostics;

namespace Credence.Formats;

/// <summary>Spaces out the requests to a server that limits their rate. Until it does, none waits.</summary>
/// <param name="firstInterval">The time between requests after a first refusal. Each further one doubles it.</param>
internal sealed class RequestPacer(TimeSpan firstInterval)
{
    private const int AnswersBeforeSpeedingUp = 50;

    /// <summary>A server that has answered before is given long enough for a limit by the minute to lapse.</summary>
    private const int MostSlowdowns = 6, MostSlowdownsOnceAnswered = 12;

    private static readonly TimeSpan LongestInterval = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);

    private readonly Lock guard = new();
    private readonly long created = Stopwatch.GetTimestamp();
    private TimeSpan nextTurn;
    private TimeSpan waitedInARow;
    private int slowdowns;
    private int slowdownsInARow;
    private int answersInARow;
    private bool hasAnswered;

    public TimeSpan Interval { get; private set; }

    private TimeSpan Now => Stopwatch.GetElapsedTime(created);

    /// <summary>Waits until a request may go, and gives the ticket for <see cref="TrySlowDown"/>.</summary>
    public async Task<int> WaitForTurnAsync(CancellationToken cancellation)
    {
        while (true)
        {
            TimeSpan wait;
            lock (guard)
            {
                wait = nextTurn - Now;
                if (wait <= TimeSpan.Zero)
                {
                    nextTurn = Now + Interval;
                    return slowdowns;
                }
            }

            // A delay is cut to whole milliseconds.
            await Task.Delay(wait + TimeSpan.FromMilliseconds(1), cancellation).ConfigureAwait(false);
        }
    }

    public void NoteAnswer()
    {
        lock (guard)
        {
            (hasAnswered, slowdownsInARow, waitedInARow) = (true, 0, TimeSpan.Zero);
            if (++answersInARow % AnswersBeforeSpeedingUp == 0)
            {
                Interval /= 2;
            }
        }
    }

    /// <summary>Takes note of a refusal; false if there is no use in asking again.</summary>
    /// <param name="ticket">That of the refused request. Those that went at the same pace slow it down once.</param>
    /// <param name="retryAfter">How long the server asks us to wait.</param>
    public bool TrySlowDown(int ticket, TimeSpan retryAfter)
    {
        lock (guard)
        {
            if (slowdownsInARow >= (hasAnswered ? MostSlowdownsOnceAnswered : MostSlowdowns)
                || waitedInARow + retryAfter > LongestWait)
            {
                // A later call begins afresh.
                (slowdownsInARow, waitedInARow) = (0, TimeSpan.Zero);
                return false;
            }

            if (ticket == slowdowns)
            {
                (slowdowns, slowdownsInARow, answersInARow) = (slowdowns + 1, slowdownsInARow + 1, 0);
                Interval = TimeSpan.FromTicks(
                    Math.Clamp(2 * Interval.Ticks, firstInterval.Ticks, LongestInterval.Ticks));
                waitedInARow += Interval > retryAfter ? Interval : retryAfter;
            }

            nextTurn = new[] { nextTurn, Now + Interval, Now + retryAfter }.Max();
            return true;
        }
    }
}
