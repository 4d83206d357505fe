using Credence.Search;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Solving;

/// <summary>
/// Searches a problem that lacks many roads. Passes on the relaxed problem raise the penalty until the plan has a road
/// for every leg, and a last pass on the real one mends and polishes it.
/// </summary>
internal static class RelaxedRoadSearch
{
    /// <summary>
    /// In short roads. A higher one walls the search in before it has found the layout of the routes.
    /// </summary>
    private const double FirstPenalty = 3;

    /// <summary>The shares of the search. The last pass gets little, since its steps are slow.</summary>
    private static readonly double[] Passes = [0.4, 0.22, 0.16, 0.1, 0.06, 0.04];

    /// <summary>One pass: a context, the routes to start from, a share of the search, and how much to keep.</summary>
    public delegate Solution Pass(
        SearchContext context, IReadOnlyList<IndexedRoute> start, double share, WarmStart keep);

    public static Solution Run(
        MissingRoads roads, IReadOnlyList<IndexedRoute> start, WarmStart warmStart, Pass run, Func<bool> isOver)
    {
        (double penalty, SearchContext? relaxed, Solution? valid) = (FirstPenalty, null, null);
        double? legCost = null;
        foreach (double share in Passes.TakeWhile(_ => !isOver()))
        {
            Solution found = run(relaxed ??= roads.Relaxed(penalty, legCost), start, share, warmStart);
            (start, warmStart) = (found.Routes, WarmStart.KeepLayout);
            if (roads.AreAvoidedBy(start))
            {
                valid = Solution.BestOf([valid ?? found, found]);
            }
            else
            {
                // A temperature that rose on with the penalty would undo all that has been found.
                legCost = penalty > FirstPenalty ? relaxed.TypicalLegCost : null;
                (penalty, relaxed) = (penalty * (penalty < 4 * FirstPenalty ? 2 : 4), null);
            }
        }

        return run(
            roads.Context, valid?.Routes ?? start, 1 - Passes.Sum(), valid is null ? warmStart : WarmStart.Polish);
    }
}
