using Credence.Backtesting;
using Credence.Learning;

namespace Credence;

/// <summary>Tests a service level on real days, by walking forward through a history.</summary>
public static class Backtester
{
    /// <summary>
    /// Plans each past day or week from earlier records only, and drives the plan on what really happened. The same is
    /// done on averages, and on averages with flat padding. The result repeats exactly.
    /// </summary>
    /// <param name="problem">The stops that the records name, the fleet and the roads. Periods are not used.</param>
    /// <param name="history">The records. Those of a day say which stops it had.</param>
    /// <param name="options">The promises to test, and the days.</param>
    /// <param name="progress">Told the share done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Abandons the backtest.</param>
    /// <exception cref="InputException">No day has both stops of the problem and records before it.</exception>
    /// <exception cref="OperationCanceledException">The backtest was cancelled.</exception>
    public static Backtest Run(
        Problem problem,
        History history,
        BacktestOptions? options = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(history);
        options ??= new BacktestOptions();
        RecordedValues[] values = RecordMatching.For(problem, history);
        BacktestRunner runner = new(options, progress, cancellation);
        PastDay[] days = Array.FindAll(
            runner.ForEach(Spans(history, options), rows => new PastDay(problem, history, values, rows, options)),
            day => day.Rows.Count > 0);
        return days.Length > 0 ? runner.Run(days) : throw new InputException(
            "history",
            "no day has both a stop of the problem and records before it; give records of several dates, with the "
            + "problem's ids, and begin before the last of them.");
    }

    /// <summary>The rows of each day or week to plan. The very first has nothing to learn from.</summary>
    private static Range[] Spans(History history, BacktestOptions options)
    {
        const int MostByDefault = 60;

        // Day number 0 is a Monday.
        int length = options.ByWeek ? 7 : 1;
        int first = options.From is { } from ? history.RowsBefore(from.DayNumber) : 0;
        int[] starts = [.. Enumerable.Range(first, history.Count - first).Where(row =>
            row > 0 && (row == first || history.Days[row] / length != history.Days[row - 1] / length))];
        Range[] spans = [.. starts.Zip(starts.Skip(1).Append(history.Count), (start, end) => start..end)];
        return options.From is null ? spans[^Math.Min(MostByDefault, (spans.Length + 1) / 2)..] : spans;
    }
}
