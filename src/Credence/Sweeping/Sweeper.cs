using Credence.Sweeping;

namespace Credence;

/// <summary>Shows what each step of safety costs, as in the experiment of Nadizadeh (2017).</summary>
public static class Sweeper
{
    /// <summary>
    /// Plans at each credibility level, drives every plan on the same simulation, and recommends a level.
    /// </summary>
    /// <param name="problem">What to plan. Its own credibility is not used.</param>
    /// <param name="options">The levels, and how to search and simulate.</param>
    /// <param name="progress">Told of each level's search, and of its end.</param>
    /// <param name="cancellation">Ends the sweep early. It returns the levels done so far, and throws nothing.</param>
    /// <exception cref="InputException">
    /// The chosen method cannot take this problem or these options, or there are over 100 levels with under 0.1 s each.
    /// </exception>
    public static Sweep Sweep(
        Problem problem,
        SweepOptions? options = null,
        IProgress<SweepProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new SweepOptions();
        problem = problem.WithCorrelation(options.Solve.Correlation);
        options = options with { Simulation = options.Simulation.For(problem) };
        SweepBudget budget = new(problem, options, progress, TimeProvider.System);
        budget.RequireTimeForLevels();
        SweepFrontier frontier = new(problem, options.Simulation, cancellation);
        try
        {
            foreach (double level in options.Levels.Reverse())
            {
                cancellation.ThrowIfCancellationRequested();
                CheckedPlan? known = frontier.BestKnownAt(level, options.Solve.Initial);
                SolveOptions search = options.Solve with
                {
                    Credibility = level,
                    Time = budget.TimeForSearch(),

                    // Another method may refuse a plan to start from; its result is still held against the known one.
                    Initial = options.Solve.Method is null && known is not null ? known.Plan : options.Solve.Initial,
                };
                CheckedPlan found = Solver.Solve(problem, search, budget, cancellation);

                // Its stops were counted against the level above, which is no plan of the caller.
                found = found with { Search = found.Search is { } report ? report with { MovedStops = null } : null };
                frontier.AddBelow(SweepFrontier.BetterOf(found, known));
                budget.FinishLevel(found.Search?.Elapsed ?? TimeSpan.Zero);
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // The level in hand is dropped: a search that was cut short would make it look dearer than it is.
        }

        return new Sweep(frontier.Levels, options);
    }
}
