using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>
/// One cooling over the rest of the budget. Workers take a subproblem each; those that share one compete.
/// </summary>
internal static class SimulatedAnnealing
{
    /// <param name="pool">The workers, which start from its best.</param>
    /// <param name="temperature">The first temperature, in costs of a leg to a near neighbour.</param>
    public static void Run(WorkerPool pool, double temperature)
    {
        CoolingSchedule cooling = CoolingSchedule.For(pool.Context, temperature, pool.Spent, to: 1);
        Decomposition decomposition = new(pool.Context, pool.Random);
        Solution current = pool.Best;
        for (int round = 0; pool.Spent < 1; round++)
        {
            Subproblem[] subproblems = decomposition.Split(current, pool.Workers.Count);
            double until = pool.EndOfRound(1);
            bool carriesOn = round > 0 && pool.Workers.Count == 1;
            (Solution Current, Solution Best)[] results = pool.Round((worker, index) =>
            {
                if (!carriesOn)
                {
                    worker.Load(subproblems[index % subproblems.Length]);
                }

                worker.Anneal(cooling, until);
                return (worker.Current(), worker.Best());
            });

            current = JoinWinners(results.Select(result => result.Current), subproblems.Length);
            pool.Offer(JoinWinners(results.Select(result => result.Best), subproblems.Length));
        }
    }

    private static Solution JoinWinners(IEnumerable<Solution> byWorker, int subproblems) => Decomposition.Join(
        [.. byWorker.Index().GroupBy(entry => entry.Index % subproblems, entry => entry.Item).Select(Solution.BestOf)]);
}
