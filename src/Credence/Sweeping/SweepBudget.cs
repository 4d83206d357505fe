namespace Credence.Sweeping;

/// <summary>Shares a sweep's time among its levels, and reports their progress as one whole.</summary>
internal sealed class SweepBudget(
    Problem problem, SweepOptions options, IProgress<SweepProgress>? progress, TimeProvider time)
    : IProgress<SolveProgress>
{
    // What to set aside for one stop in one run, until a level has shown what this machine needs.
    private const double GuessedSecondsForVisit = 20e-9;

    private readonly long began = time.GetTimestamp();
    private TimeSpan searched;
    private TimeSpan? overheadForLevel;
    private int levelsDone;

    private TimeSpan Elapsed => time.GetElapsedTime(began);

    /// <summary>An equal share of what is left, less the time that checking and simulating a level takes.</summary>
    public TimeSpan? TimeForSearch()
    {
        TimeSpan overhead = overheadForLevel
            ?? TimeSpan.FromSeconds(GuessedSecondsForVisit * problem.Stops.Count * options.Simulation.Runs);
        TimeSpan? share = ((options.Solve.Time - Elapsed) / (options.Levels.Count - levelsDone)) - overhead;
        return share < TimeSpan.Zero ? TimeSpan.Zero : share;
    }

    public void Report(SolveProgress value) => Report(value.Fraction, value);

    public void FinishLevel(TimeSpan searchTime)
    {
        Report(1, search: null);
        levelsDone++;
        searched += searchTime;
        overheadForLevel = (Elapsed - searched) / levelsDone;
    }

    private void Report(double shareOfLevel, SolveProgress? search) => progress?.Report(new SweepProgress
    {
        Elapsed = Elapsed,
        Fraction = (levelsDone + shareOfLevel) / options.Levels.Count,
        Credibility = options.Levels[^(levelsDone + 1)],
        Search = search,
    });
}
