using Credence.Common;

namespace Credence.Backtesting;

/// <summary>Plans and drives every past day in each way, with the days shared among threads.</summary>
internal sealed class BacktestRunner(
    BacktestOptions options, IProgress<double>? progress, CancellationToken cancellation)
{
    /// <summary>Paddings are counted in these. Every other is tried, and then those next to the ones chosen.</summary>
    private const int StepsInWhole = 20;
    private const int MostSteps = 3 * StepsInWhole;

    private readonly SortedDictionary<int, BacktestOutcome> paddings = [];
    private double passes;

    public Backtest Run(PastDay[] days)
    {
        Replay[] replays = Array.ConvertAll(days, day => new Replay(day));
        BacktestOutcome[] levels = [.. options.ServiceLevels.Select(level =>
            Outcome(replays, day => day.Learned, level) with { ServiceLevel = level })];
        Pad(0);
        for (int steps = 2; steps <= MostSteps && levels.Any(level => CheapestAsSafe(level) is null); steps += 2)
        {
            Pad(steps);
        }

        foreach (BacktestOutcome level in levels)
        {
            if (CheapestAsSafe(level)?.Padding is > 0 and double padding)
            {
                Pad((int)Math.Round(padding * StepsInWhole) - 1);
            }
        }

        progress?.Report(1);
        return new Backtest(options, [.. paddings.Values])
        {
            Dates = [.. days.Select(day => day.Date)],
            Visits = days.Sum(day => day.Rows.Count),
            Levels = [.. levels.Select(level => level with { PaddedAsSafe = CheapestAsSafe(level) })],
        };

        void Pad(int steps)
        {
            if (!paddings.ContainsKey(steps))
            {
                double padding = (double)steps / StepsInWhole;
                paddings[steps] = Outcome(replays, day => day.Padded(padding), null) with { Padding = padding };
            }
        }
    }

    /// <summary>Does one pass over the days.</summary>
    public TResult[] ForEach<T, TResult>(T[] days, Func<T, TResult> work)
    {
        TResult[] results = new TResult[days.Length];
        int done = 0;
        ParallelJobs.Share(days.Length, options.Threads, () => DoDay, cancellation);
        cancellation.ThrowIfCancellationRequested();
        passes++;
        return results;

        void DoDay(int index)
        {
            results[index] = work(days[index]);

            // How many paddings it will take is not known, so the share only nears 1.
            double soFar = passes + ((double)Interlocked.Increment(ref done) / days.Length);
            progress?.Report(1 - Math.Exp(-soFar / (4 + options.ServiceLevels.Count)));
        }
    }

    private BacktestOutcome? CheapestAsSafe(BacktestOutcome level) =>
        paddings.Values.Where(padded => padded.Loads.Share >= level.Loads.Share
            && padded.Hours.Share >= level.Hours.Share && padded.Windows.Share >= level.Windows.Share)
            .MinBy(padded => padded.Cost);

    private BacktestOutcome Outcome(Replay[] replays, Func<PastDay, Problem> problemOf, double? serviceLevel) =>
        new(ForEach(replays, replay =>
        {
            Problem problem = problemOf(replay.Day);
            SolveOptions search = new()
            {
                ServiceLevel = serviceLevel,
                Iterations = options.Iterations ?? Math.Clamp(40 * problem.Stops.Count, 1_000, 20_000),
                Seed = options.Seed,
                Threads = 1,
            };
            return replay.Drive(Solver.Solve(problem, search, cancellation: cancellation));
        }));
}
