using Credence.Search;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Solving;

/// <summary>
/// Searches a problem that lacks many roads. Passes on the relaxed problem raise the penalty until the plan has a road
/// for every leg, and a last pass on the real one mends or polishes it.
/// </summary>
internal static class RelaxedRoadSearch
{
    /// <summary>In short roads. A higher one traps the search before it has found the layout of the routes.</summary>
    private const double FirstPenalty = 1.5;

    /// <summary>
    /// Past this, the layout is as good as it will get, and all that counts is to be rid of the rest.
    /// </summary>
    private const double HighPenalty = 12;

    /// <summary>
    /// The shares of the search. The last goes to the real problem too, whose steps are slow, if there is mending to
    /// do.
    /// </summary>
    private static readonly double[] Passes = [0.33, 0.2, 0.14, 0.1, 0.07, 0.04, 0.1];

    /// <summary>One pass: a context, the routes to start from, a share of the search, and how much to keep.</summary>
    public delegate Solution Pass(
        SearchContext context, IReadOnlyList<IndexedRoute> start, double share, WarmStart keep);

    public static Solution Run(
        MissingRoads roads, IReadOnlyList<IndexedRoute> start, WarmStart warmStart, Pass run, Func<bool> isOver)
    {
        (double penalty, double? legCost, double left) = (FirstPenalty, null, 1);
        (SearchContext? relaxed, Solution? valid) = (null, null);
        for (int pass = 0; pass < Passes.Length - (valid is null ? 1 : 0) && !isOver(); pass++)
        {
            Solution found = run(relaxed ??= roads.Relaxed(penalty, legCost), start, Passes[pass], warmStart);
            (start, warmStart, left) = (found.Routes, WarmStart.KeepLayout, left - Passes[pass]);
            if (roads.AreAvoidedBy(start))
            {
                valid = Solution.BestOf([valid ?? found, found]);
                continue;
            }

            // A temperature that rose on with the penalty would undo all that has been found.
            legCost = penalty >= HighPenalty / 2 ? relaxed.TypicalLegCost : null;
            (penalty, relaxed) = (penalty * (penalty < HighPenalty ? 2 : 8), null);
        }

        return run(roads.Context, valid?.Routes ?? start, left, valid is null ? warmStart : WarmStart.Polish);
    }
}
