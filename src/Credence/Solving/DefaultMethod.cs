using System.Diagnostics;
using Credence.Checking;
using Credence.Crisp;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Solving;

/// <summary>The default engine: converts the problem once, searches, and names the result.</summary>
internal sealed class DefaultMethod : SolveMethod
{
    public override string Name => "default";

    /// <summary>Whether each move's predicted cost is set against the checker, which is many times slower.</summary>
    public bool VerifiesMoves { get; init; }
#if DEBUG
        = true;
#endif

    /// <summary>
    /// Compiles the search for more features than the problem uses, which must not change the result.
    /// </summary>
    public FeatureSet? Features { get; init; }

    internal override (Plan Plan, SearchReport Report) Solve(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        long began = Stopwatch.GetTimestamp();
        int plansToCheck = options.Initial is null ? 1 : 2;
        CrispProblem crisp = new(problem);
        PooledSearch? pooled = options.IsPooled ? new PooledSearch(problem, crisp, options) : null;
        SearchContext context = new(crisp, options.Threads, pooled is null ? null : pooled.NewRule, Features);
        SearchRunner runner = new(context, options, began, cancellation)
        {
            Progress = progress,
            Verifier = VerifiesMoves ? new CheckerVerifier(problem) : null,

            // The checker comes after the search, and works hardest where it must find each route's credibility.
            Reserve = TimeSpan.FromMicroseconds(plansToCheck * problem.Stops.Count * (problem.HasEstimates ? 12 : 6)),
        };

        IReadOnlyList<IndexedRoute> start = StartingRoutes(problem, options.Initial);
        IReadOnlyList<IndexedRoute> routes = pooled?.Run(runner, start) ?? runner.Search(start).Routes;
        Plan plan =
            new(VehicleNumbering.Renumber(routes).OrderBy(route => route.Period).Select(route => route.Named(problem)));
        return (plan, new SearchReport(Name) { Iterations = runner.Iterations });
    }

    /// <summary>The routes of an earlier plan whose names still mean something, with each stop once.</summary>
    private static List<IndexedRoute> StartingRoutes(Problem problem, Plan? initial)
    {
        HashSet<int> seen = [];
        return initial is null ? [] : [.. PlanResolver.Resolve(problem, initial, [])
            .Select(entry => entry.Route with { Stops = [.. entry.Route.Stops.Where(seen.Add)] })
            .Where(route => route.Stops.Length > 0)];
    }
}
