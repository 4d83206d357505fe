using Credence.Search.Parameters;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>The phases that care about fitting stops in, and not about cost.</summary>
internal static class FleetMinimisation
{
    /// <summary>
    /// Follows the first worker's construction, until some worker serves every stop that stands a chance.
    /// </summary>
    public static void ServeAll(WorkerPool pool) => Run(
        pool,
        SearchParameters.ServeShare,
        isDone: round => round == 0 ? pool.Workers[0].ServesAll : pool.Workers.Any(worker => worker.ServesAll),
        work: (worker, until) => worker.ServeAll(until));

    /// <summary>Where routes cost much, takes routes away until the loads alone forbid it.</summary>
    public static void DropRoutes(WorkerPool pool)
    {
        if (pool.Context.MinimisesFleet)
        {
            int fewest = RouteLowerBound.For(pool.Context.Problem, pool.Best);
            Run(
                pool,
                pool.Context.Problem.FewestRoutesFirst
                    ? SearchParameters.ReduceShare
                    : SearchParameters.ReduceShareForCost,
                isDone: round =>
                    round == 0 ? pool.Best.Routes.Count <= fewest : pool.Workers.Any(worker => worker.FitsOn(fewest)),
                work: (worker, until) => worker.DropRoutes(fewest, until));
        }
    }

    /// <summary>Each worker works on the whole solution, and starts over from the best when it falls behind.</summary>
    private static void Run(WorkerPool pool, double share, Func<int, bool> isDone, Action<SearchWorker, double> work)
    {
        for (int round = 0; pool.Spent < share && !isDone(round); round++)
        {
            (Solution best, double until, bool isFirst) = (pool.Best, pool.EndOfRound(share), round == 0);
            pool.Offer(pool.Round((worker, _) =>
            {
                if (isFirst || (best.Score with { Cost = 0 }).Beats(worker.BestScore with { Cost = 0 }))
                {
                    worker.Load(Subproblem.Whole(pool.Context.Problem, best.Routes, best.Unassigned));
                }

                work(worker, until);
                return worker.Best();
            }));
        }
    }
}
