using System.Diagnostics;
using Credence.Crisp;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;
using Credence.Solving.Replanning;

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
        EarlierPlan earlier = new(problem, options.Initial);
        NamedFleet? named = options.ChangeCost > 0 ? new NamedFleet(problem, earlier, options.ChangeCost) : null;
        Problem searched = named?.Problem ?? problem;
        CrispProblem crisp = new(searched) { Changes = named?.Changes };
        PooledSearch? pooled = options.IsPooled ? new PooledSearch(searched, crisp, options) : null;
        SearchContext context = new(crisp, options.Threads, pooled is null ? null : pooled.NewRule, Features);
        SearchRunner runner = new(context, options, began, cancellation)
        {
            Progress = progress,
            Verifier = VerifiesMoves ? new CheckerVerifier(searched, crisp.Changes) : null,
            Reserve = TimeToCheck(problem, options, unservable: context.LikelyUnservable.Count(each => each)),
        };

        IReadOnlyList<IndexedRoute> start = named?.Routes ?? earlier.Routes;
        IEnumerable<IndexedRoute> routes =
            VehicleNumbering.Renumber(pooled?.Run(runner, start) ?? runner.Search(start).Routes);
        routes = named is null ? routes : routes.Select(named.ToOriginal);
        Plan plan = new(routes.OrderBy(route => route.Period).Select(route => route.Named(problem)));
        return (plan, new SearchReport(Name) { Iterations = runner.Iterations });
    }

    /// <summary>
    /// The checker comes after the search. It works hardest where it must find each route's credibility, or explain
    /// why no vehicle can serve a stop.
    /// </summary>
    private static TimeSpan TimeToCheck(Problem problem, SolveOptions options, int unservable)
    {
        double plans = options.Initial is null ? 1 : 2;
        double explaining = unservable * (20 + (10.0 * problem.Vehicles.Count) + (0.5 * problem.Depots.Count));
        return TimeSpan.FromMicroseconds((plans * problem.Stops.Count * (problem.HasEstimates ? 12 : 6))
            + Math.Min(explaining, (options.Time?.TotalMicroseconds ?? 0) / 3));
    }
}
