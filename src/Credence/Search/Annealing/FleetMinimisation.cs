using Credence.Crisp;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>The phases that care about fitting stops in, and not about cost.</summary>
internal static class FleetMinimisation
{
    /// <summary>
    /// Follows the first worker's construction, until some worker serves every stop that stands a chance.
    /// </summary>
    public static void ServeAll(WorkerPool pool)
    {
        Run(
            pool,
            SearchParameters.ServeShare,
            isDone: round => round == 0 ? pool.Workers[0].ServesAll : pool.Workers.Any(worker => worker.ServesAll),
            work: (worker, until) => worker.ServeAll(until));

        // A stop counts for more than any cost, so the last few are worth most of the time.
        Run(
            pool,
            SearchParameters.ServeShareWhenNearlyDone,
            isDone: _ => !IsNearlyDone(pool.Context, pool.Best),
            work: (worker, until) => worker.ServeAll(until));
    }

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

    /// <summary>
    /// Whether only a few stops that stand a chance are left out, and the fleet has the room for them.
    /// </summary>
    private static bool IsNearlyDone(SearchContext context, Solution best)
    {
        CrispProblem problem = context.Problem;
        int missing = best.Unassigned.Count(IsOwed);
        if (missing == 0 || missing > 2 + (problem.StopCount / 200))
        {
            return false;
        }

        int[] owed = [.. Enumerable.Range(0, problem.StopCount).Where(IsOwed)];
        return Enumerable.Range(0, problem.Dimensions).All(dimension =>
            owed.Sum(stop => problem.Deliveries[(stop * problem.Dimensions) + dimension]) <= Room(dimension));

        double Room(int dimension) => problem.Periods
            * problem.Vehicles.Where(type => type.Count > 0).Sum(type => type.Count * type.Capacity[dimension]);

        bool IsOwed(int stop) => problem.IsRequired(stop) && !context.LikelyUnservable[stop];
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
