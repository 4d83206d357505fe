using System.Diagnostics;
using Credence.Checking;
using Credence.Crisp;
using Credence.Risk;
using Credence.Search;

namespace Credence;

/// <summary>The default engine: converts the problem once, searches, and names the result.</summary>
internal sealed class DefaultMethod : SolveMethod
{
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
        int plansToCheck = options.Initial is null ? 1 : 2;
        CrispProblem crisp = new(problem);
        PooledSearch? pooled = options.IsPooled ? new PooledSearch(problem, crisp, options) : null;
        Landscape landscape = new(crisp, options.Threads, pooled is null ? null : pooled.NewRule, Rules);
        Engine engine = new(landscape, options, began, cancellation)
        {
            Progress = progress,
            Auditor = Audits ? new CheckerAudit(problem) : null,

            // The checker comes after the search, and works hardest where it must find each route's credibility.
            Reserve = TimeSpan.FromMicroseconds(plansToCheck * problem.Stops.Count * (problem.HasEstimates ? 12 : 6)),
        };

        IReadOnlyList<ResolvedRoute> start = StartingRoutes(problem, options.Initial);
        IReadOnlyList<ResolvedRoute> routes = pooled?.Run(engine, start) ?? engine.Search(start).Routes;
        Plan plan = new(Units.Renumber(routes).OrderBy(route => route.Period).Select(route => route.Named(problem)));
        return (plan, new SearchReport(Name) { Iterations = engine.Iterations });
    }

    /// <summary>The routes of an earlier plan whose names still mean something, with each stop once.</summary>
    private static List<ResolvedRoute> StartingRoutes(Problem problem, Plan? initial)
    {
        HashSet<int> seen = [];
        return initial is null ? [] : [.. PlanResolver.Resolve(problem, initial, [])
            .Select(entry => entry.Route with { Stops = [.. entry.Route.Stops.Where(seen.Add)] })
            .Where(route => route.Stops.Length > 0)];
    }
}
