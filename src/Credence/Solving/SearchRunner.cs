using System.Diagnostics;
using Credence.Search;
using Credence.Search.Annealing;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Solving;

/// <summary>
/// Shares one call's time or steps among one or more searches, and reports their progress as a whole.
/// </summary>
/// <param name="context">The problem as the search sees it.</param>
/// <param name="options">The call's options.</param>
/// <param name="began">When the call began, as a <see cref="Stopwatch"/> timestamp.</param>
/// <param name="cancellation">Ends this search and all later ones.</param>
internal sealed class SearchRunner(
    SearchContext context, SolveOptions options, long began, CancellationToken cancellation)
{
    private const double DefaultSecondsPerStop = 0.03;

    /// <summary>A problem with fewer stops needs far less than its share of time.</summary>
    private const double SmallProblem = 30;
    private const double LongestDefaultSeconds = 60;
    private const int LeastDefaultIterations = 2_000;

    private double shareUsed;
    private int searches;

    public IProgress<SolveProgress>? Progress { get; init; }

    public IRouteVerifier? Verifier { get; init; }

    /// <summary>The time that must be left when the last search ends.</summary>
    public TimeSpan Reserve { get; init; }

    public long Iterations { get; private set; }

    /// <summary>Searches from some routes, which may be none, or broken.</summary>
    /// <param name="start">The routes.</param>
    /// <param name="share">The share of the whole budget; with 0 it only mends and builds.</param>
    /// <param name="afterwards">Time to leave for what follows this search.</param>
    /// <param name="warmStart">How much of the routes to keep.</param>
    public Solution Search(
        IReadOnlyList<IndexedRoute> start,
        double share = 1,
        TimeSpan afterwards = default,
        WarmStart warmStart = default)
    {
        if (share == 0 || warmStart == WarmStart.Polish || IsOver()
            || MissingRoads.Find(context, options.Threads) is not { } roads)
        {
            return Run(context, start, share, afterwards, warmStart);
        }

        return RelaxedRoadSearch.Run(roads, start, warmStart, Pass, IsOver);

        Solution Pass(SearchContext problem, IReadOnlyList<IndexedRoute> routes, double part, WarmStart keep) =>
            Run(problem, routes, part * share, problem == context ? afterwards : default, keep);
    }

    private Solution Run(
        SearchContext problem, IReadOnlyList<IndexedRoute> start, double share, TimeSpan afterwards, WarmStart keep)
    {
        int seed = unchecked(options.Seed + (searches++ << 20));
        WorkerPool pool =
            new(problem, BudgetFor(share, afterwards), seed, options.Threads, problem == context ? Verifier : null);
        pool.AfterRound = best => Progress?.Report(new SolveProgress
        {
            Elapsed = Stopwatch.GetElapsedTime(began),
            Fraction = Math.Min(1, shareUsed + (share * pool.Spent)),
            Iterations = Iterations + pool.Iterations,
            Cost = best.Score.Cost,
            Routes = best.Routes.Count,
            RequiredLeftOut = (int)best.Score.LeftOut,
        });

        Solution solution = SearchDriver.Run(pool, start, keep);
        Iterations += pool.Iterations;
        shareUsed += share;
        return solution;
    }

    private bool IsOver() => cancellation.IsCancellationRequested || Stopwatch.GetElapsedTime(began) > options.Time;

    private SearchBudget BudgetFor(double share, TimeSpan afterwards)
    {
        if (options is { Time: null, Iterations: null })
        {
            int stops = context.Problem.StopCount;
            double ease = Math.Pow(Math.Min(1, stops / SmallProblem), 2);
            double seconds = Math.Min(LongestDefaultSeconds, DefaultSecondsPerStop * stops * ease);
            return new SearchBudget(TimeSpan.FromSeconds(share * seconds), null, cancellation)
            {
                LeastIterations = (int)(share * LeastDefaultIterations),
            };
        }

        TimeSpan? left = options.Time - Stopwatch.GetElapsedTime(began) - Reserve;
        double shareOfRest = options.Iterations is null ? share / Math.Max(1 - shareUsed, Math.Max(share, 1e-9)) : 1;
        return new SearchBudget((left * shareOfRest) - afterwards, (long?)(options.Iterations * share), cancellation);
    }
}
