using System.Diagnostics;
using Credence.Crisp;
using Credence.Search;

namespace Credence;

/// <summary>The default engine: converts the problem once, searches, and names the result.</summary>
internal sealed class DefaultMethod : SolveMethod
{
    private const double DefaultSecondsPerStop = 0.03;
    private const double LongestDefaultSeconds = 60;
    private const int LeastDefaultIterations = 2_000;

    public override string Name => "default";

    /// <summary>Whether each move's predicted cost is set against the checker, which is many times slower.</summary>
    public bool Audits { get; init; }
#if DEBUG
        = true;
#endif

    /// <summary>Compiles the search for more rules than the problem uses, which must not change the result.</summary>
    public RuleSet? Rules { get; init; }

    internal override (Plan Plan, SearchReport Report) Solve(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        long began = Stopwatch.GetTimestamp();
        Landscape landscape = new(new CrispProblem(problem), options.Threads, Rules);
        IReadOnlyList<ResolvedRoute> start = StartingRoutes(problem, options.Initial);
        Budget budget = BudgetFor(problem, options, Stopwatch.GetElapsedTime(began), cancellation);
        Director director = new(landscape, budget, options.Seed, options.Threads, Audits ? new CheckerAudit(problem) : null);
        director.AfterRound = best => progress?.Report(new SolveProgress
        {
            Elapsed = Stopwatch.GetElapsedTime(began),
            Fraction = director.Spent,
            Iterations = director.Iterations,
            Cost = best.Score.Cost,
            Routes = best.Routes.Count,
            RequiredLeftOut = (int)best.Score.LeftOut,
        });

        IEnumerable<ResolvedRoute> routes = Units.Renumber(director.Run(start).Routes).OrderBy(route => route.Period);
        return (new Plan(routes.Select(route => route.Named(problem))), new SearchReport(Name) { Iterations = director.Iterations });
    }

    /// <summary>The routes of an earlier plan whose names still mean something, with each stop once.</summary>
    private static List<ResolvedRoute> StartingRoutes(Problem problem, Plan? initial)
    {
        HashSet<int> seen = [];
        return initial is null ? [] : [.. Checking.PlanResolver.Resolve(problem, initial, [])
            .Select(entry => entry.Route with { Stops = [.. entry.Route.Stops.Where(seen.Add)] })
            .Where(route => route.Stops.Length > 0)];
    }

    private static Budget BudgetFor(Problem problem, SolveOptions options, TimeSpan used, CancellationToken cancellation)
    {
        if (options is { Time: null, Iterations: null })
        {
            TimeSpan time = TimeSpan.FromSeconds(Math.Min(LongestDefaultSeconds, DefaultSecondsPerStop * problem.Stops.Count));
            return new Budget(time, null, cancellation) { LeastIterations = LeastDefaultIterations };
        }

        // The checker comes after the search, and works hardest where it must find each route's credibility.
        TimeSpan checking = TimeSpan.FromMicroseconds(problem.Stops.Count * (problem.HasEstimates ? 12 : 6));
        return new Budget(options.Time - used - checking, options.Iterations, cancellation);
    }
}
