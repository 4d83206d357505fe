namespace Credence.Search;

/// <summary>
/// The chains of one search, and the best solution that any has found. They run in rounds and share only between
/// them, so a counted search does not depend on how threads are scheduled.
/// </summary>
internal sealed class Team(Landscape landscape, Budget budget, int seed, int threads, IAuditor? auditor)
{
    public Landscape Landscape => landscape;

    public Budget Budget => budget;

    public IReadOnlyList<Chain> Chains { get; } =
        [.. Enumerable.Range(1, threads).Select(stream => new Chain(landscape, budget, new(seed, stream), auditor))];

    /// <summary>For choices made between rounds.</summary>
    public Dice Dice { get; } = new(seed, 0);

    public Routing Best { get; private set; } = new([], [], Score.Worst);

    /// <summary>Told of the best solution after each round, on the thread that leads the search.</summary>
    public Action<Routing>? AfterRound { get; set; }

    public long Iterations => Chains.Sum(chain => chain.Iterations);

    public double Spent => budget.Spent(Chains.Max(chain => chain.Iterations));

    /// <summary>The share of the budget at which the next round should end.</summary>
    public double EndOfRound(double latest) => Math.Min(latest, Spent + budget.Round);

    /// <summary>Has every chain work on a thread of its own, and returns what each gives.</summary>
    public T[] Round<T>(Func<Chain, int, T> work)
    {
        T[] results = new T[threads];
        Crew.Run(threads, index => results[index] = work(Chains[index], index));
        return results;
    }

    public void Offer(params IEnumerable<Routing> found)
    {
        Best = Routing.BestOf(found.Prepend(Best));
        AfterRound?.Invoke(Best);
    }
}
