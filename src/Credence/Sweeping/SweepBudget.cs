namespace Credence.Sweeping;

/// <summary>Shares a sweep's time among its levels, and reports their progress as one whole.</summary>
internal sealed class SweepBudget(
    Problem problem, SweepOptions options, IProgress<SweepProgress>? progress, TimeProvider time)
    : IProgress<SolveProgress>
{
    // What to set aside for one stop in one run, until a level has shown what this machine needs.
    private const double GuessedSecondsForVisit = 20e-9;

    // However short its search, each level is planned and simulated once, so very many cannot keep to a short time.
    private const int MostLevelsInAnyTime = 100;
    private const double FewestSecondsForLevel = 0.1;

    private readonly long began = time.GetTimestamp();
    private TimeSpan searched;
    private TimeSpan? overheadForLevel;
    private int levelsDone;

    private TimeSpan Elapsed => time.GetElapsedTime(began);

    /// <exception cref="InputException">There are too many levels for the time.</exception>
    public void RequireTimeForLevels()
    {
        int levels = options.Levels.Count;
        if (levels > MostLevelsInAnyTime && options.Solve.Time?.TotalSeconds < levels * FewestSecondsForLevel)
        {
            throw new InputException("levels", FormattableString.Invariant(
                $"{levels} are too many for the time; give up to {MostLevelsInAnyTime}, ")
                + $"or over {Wording.Exact(FewestSecondsForLevel)} s for each.");
        }
    }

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
