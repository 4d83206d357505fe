using Credence.Crisp;

namespace Credence.Search;

/// <summary>
/// Leads the search through its phases: build, serve every stop, drop routes, anneal. Chains run in rounds and share
/// only between them, so a counted search does not depend on how threads are scheduled.
/// </summary>
internal sealed class Director
{
    private readonly Landscape landscape;
    private readonly CrispProblem problem;
    private readonly Budget budget;
    private readonly Chain[] chains;
    private readonly Partition partition;
    private Routing best;

    public Director(Landscape landscape, Budget budget, int seed, int threads, IAuditor? auditor = null)
    {
        (this.landscape, problem, this.budget) = (landscape, landscape.Problem, budget);
        chains = [.. Enumerable.Range(1, threads).Select(stream => new Chain(landscape, budget, new Dice(seed, stream), auditor))];
        partition = new Partition(landscape, new Dice(seed, 0));
        best = new Routing([], [], Score.Worst);
    }

    /// <summary>Told of the best solution after each round, on the thread that called <see cref="Run"/>.</summary>
    public Action<Routing>? AfterRound { get; set; }

    /// <summary>Whether the routes given come from a full search, and need only be mended and polished.</summary>
    public bool IsTouchUp { get; init; }

    public long Iterations => chains.Sum(chain => chain.Iterations);

    public double Spent => budget.Spent(chains.Max(chain => chain.Iterations));

    /// <summary>The best solution found from these routes, which may be none, or broken.</summary>
    public Routing Run(IReadOnlyList<ResolvedRoute> start)
    {
        int[] absent = [.. Enumerable.Range(0, problem.StopCount).Except(start.SelectMany(route => route.Stops))];
        chains[0].Load(Region.Whole(problem, new Routing(start, absent, Score.Worst)), placeAbsent: true);
        best = chains[0].Best();
        AfterRound?.Invoke(best);
        if (problem.StopCount == 0)
        {
            return best;
        }

        Squeeze(Tuning.ServeShare, () => chains.Any(chain => chain.Iterations > 0 && chain.ServesAll), (chain, until) => chain.ServeAll(until), chains[0].ServesAll);
        int fewest = FewestRoutes.For(problem, best);
        Squeeze(Tuning.ReduceShare, () => best.Score.Routes <= fewest, (chain, until) => chain.DropTours(fewest, until), best.Score.Routes <= fewest);

        // A given plan is worth keeping, and the usual heat would melt it.
        double heat = IsTouchUp ? Tuning.Hot / 10 : start.Count > 0 && absent.Length < problem.StopCount / 2 ? Tuning.Hot / 3 : Tuning.Hot;
        Anneal(new Cooling(heat * landscape.ArcCost, Tuning.Cold * landscape.ArcCost, Spent));
        return best;
    }

    /// <summary>Each chain works on the whole solution, and starts over from the best when it falls behind.</summary>
    private void Squeeze(double share, Func<bool> isDone, Action<Chain, double> work, bool needless)
    {
        for (bool first = true; !needless && Spent < share && (first || !isDone()); first = false)
        {
            double until = Math.Min(share, Spent + budget.Round);
            Crew.Run(chains.Length, index =>
            {
                Chain chain = chains[index];
                if (first || (best.Score with { Cost = 0 }).Beats(chain.BestScore with { Cost = 0 }))
                {
                    chain.Load(Region.Whole(problem, best));
                }

                work(chain, until);
            });
            Offer(Routing.BestOf(chains.Select(chain => chain.Best())));
        }
    }

    /// <summary>Chains take a region each. Those that share a region compete, and the best goes on.</summary>
    private void Anneal(Cooling cooling)
    {
        Routing current = best;
        while (Spent < 1)
        {
            Region[] regions = partition.Split(current, chains.Length);
            double until = Math.Min(1, Spent + budget.Round);
            (Routing Current, Routing Best)[] results = new (Routing, Routing)[chains.Length];
            Crew.Run(chains.Length, index =>
            {
                chains[index].Load(regions[index % regions.Length]);
                chains[index].Anneal(cooling, until);
                results[index] = (chains[index].Current(), chains[index].Best());
            });

            current = JoinBest(results.Select(result => result.Current), regions.Length);
            Offer(JoinBest(results.Select(result => result.Best), regions.Length));
        }
    }

    private static Routing JoinBest(IEnumerable<Routing> byChain, int regions) => Partition.Join(
        [.. byChain.Index().GroupBy(entry => entry.Index % regions, entry => entry.Item).Select(Routing.BestOf)]);

    private void Offer(Routing routing)
    {
        best = Routing.BestOf([best, routing]);
        AfterRound?.Invoke(best);
    }
}
