using Credence.Common;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>
/// The workers of one search, and the best solution that any has found. They run in rounds and share only between
/// them, so a counted search does not depend on how threads are scheduled.
/// </summary>
internal sealed class WorkerPool(
    SearchContext context, SearchBudget budget, int seed, int threads, IRouteVerifier? verifier)
{
    public SearchContext Context => context;

    public SearchBudget Budget => budget;

    public IReadOnlyList<SearchWorker> Workers { get; } =
        [.. Enumerable.Range(1, threads).Select(
            stream => new SearchWorker(context, budget, new(seed, stream), verifier))];

    /// <summary>For choices made between rounds.</summary>
    public RandomNumberGenerator Random { get; } = new(seed, 0);

    public Solution Best { get; private set; } = new([], [], Score.Worst);

    /// <summary>Told of the best solution after each round, on the thread that leads the search.</summary>
    public Action<Solution>? AfterRound { get; set; }

    public long Iterations => Workers.Sum(worker => worker.Iterations);

    public double Spent => budget.Spent(Workers.Max(worker => worker.Iterations));

    /// <summary>The share of the budget at which the next round should end.</summary>
    public double EndOfRound(double latest) => Math.Min(latest, Spent + budget.Round);

    /// <summary>Has every worker work on a thread of its own, and returns what each gives.</summary>
    public T[] Round<T>(Func<SearchWorker, int, T> work)
    {
        T[] results = new T[threads];
        ParallelJobs.Run(threads, index => results[index] = work(Workers[index], index));
        return results;
    }

    public void Offer(params IEnumerable<Solution> found)
    {
        Best = Solution.BestOf(found.Prepend(Best));
        AfterRound?.Invoke(Best);
    }
}
