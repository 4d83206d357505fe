using Credence.Common;
using Credence.Search.Annealing;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Search.Genetic;

/// <summary>
/// For a problem that is small beside its budget. One long cooling settles on a layout of routes early and then only
/// polishes it; so several shorter ones make a population, whose individuals then exchange routes.
/// </summary>
internal sealed class GeneticAlgorithm(WorkerPool pool)
{
    /// <summary>A smaller problem needs as many steps as one of this size.</summary>
    private const int SmallestSize = 50;

    private readonly SearchContext context = pool.Context;
    private readonly Population population =
        new(IndividualsPerWorker(pool) * pool.Workers.Count, pool.Context.Problem.StopCount);

    private static double End => 1 - SearchParameters.PolishShare;

    /// <summary>
    /// Threads that can each take a subproblem do more for one long cooling, and so do not count here.
    /// </summary>
    public static bool HasTimeFor(WorkerPool pool) =>
        RelativeBudget(pool) >= SearchParameters.LeastBudgetForPopulation
        * Decomposition.CountSubproblems(pool.Context.Problem, pool.Best, pool.Workers.Count);

    /// <param name="temperature">
    /// The first temperature for the pool's best, in costs of a leg to a near neighbour.
    /// </param>
    public void Run(double temperature)
    {
        InitialisePopulation(temperature);
        while (pool.Spent < End && population.Individuals.Count > 0)
        {
            RunGeneration();
        }

        SimulatedAnnealing.Run(pool, SearchParameters.PolishTemperature);
    }

    /// <summary>The steps left over the stops to the power 1.5, which is how the needs of a cooling grow.</summary>
    private static double RelativeBudget(WorkerPool pool) =>
        (1 - pool.Spent) * pool.Budget.ExpectedIterations * pool.Workers.Count
        / Math.Pow(Math.Max(pool.Context.Problem.StopCount, SmallestSize), 1.5);

    /// <summary>How many individuals each worker anneals. More time buys both more and better ones.</summary>
    private static int IndividualsPerWorker(WorkerPool pool)
    {
        double size = SearchParameters.PopulationFactor * Math.Sqrt(RelativeBudget(pool));
        return (int)Math.Ceiling(Math.Min(size, SearchParameters.LargestPopulation) / pool.Workers.Count);
    }

    /// <summary>
    /// Early individuals start afresh, for diversity. Later ones reheat the best, and so cross well with it.
    /// </summary>
    private void InitialisePopulation(double temperature)
    {
        int turns = population.Size / pool.Workers.Count;
        (double begin, double share) =
            (pool.Spent, SearchParameters.InitialPopulationShare * (End - pool.Spent) / turns);
        for (int turn = 0; turn < turns && pool.Spent < End; turn++)
        {
            bool isFresh = turn > 0 && turn < SearchParameters.FreshShare * turns;
            double initial =
                turn == 0 ? temperature : context.InitialTemperature * (isFresh ? 1 : SearchParameters.Reheat);
            AnnealIndividuals(isFresh, CoolingSchedule.For(context, initial, pool.Spent, begin + ((turn + 1) * share)));
        }

        AddToPopulation([pool.Best]);
    }

    /// <summary>Anneals one individual on each worker, in rounds so that progress is heard of.</summary>
    private void AnnealIndividuals(bool isFresh, CoolingSchedule cooling)
    {
        Solution best = pool.Best;
        pool.Offer(pool.Round((worker, _) =>
        {
            worker.Load(
                isFresh ? Unrouted(worker.Random) : Subproblem.Whole(context.Problem, best.Routes, best.Unassigned),
                placeUnassigned: true);
            worker.MatchStopsAndRoutes(best, until: (cooling.From + cooling.To) / 2);
            return worker.Best();
        }));

        while (pool.Spent < cooling.To)
        {
            double until = pool.EndOfRound(cooling.To);
            pool.Offer(pool.Round((worker, _) =>
            {
                worker.Anneal(cooling, until);
                return worker.Best();
            }));
        }

        // The individual is where a worker ends, since its best may be no more than where it began.
        AddToPopulation(pool.Workers.Select(worker => worker.Current()));
    }

    private Subproblem Unrouted(RandomNumberGenerator random)
    {
        int[] stops = [.. Enumerable.Range(0, context.Problem.StopCount)];
        random.Shuffle<int>(stops);
        return Subproblem.Whole(context.Problem, [], stops);
    }

    /// <summary>Has each worker make offspring for one round.</summary>
    private void RunGeneration()
    {
        (double until, Solution best) = (pool.EndOfRound(End), pool.Best);
        List<Solution>[] byWorker = pool.Round((worker, _) =>
        {
            List<Solution> own = [];
            do
            {
                own.Add(MakeOffspring(worker, best));
            }
            while (worker.Spent < until && own.Count < population.Size);

            return own;
        });

        Solution[] offspring = [.. byWorker.SelectMany(offspring => offspring)];
        pool.Offer(offspring);
        AddToPopulation(offspring);
    }

    /// <summary>
    /// Makes an offspring and anneals it near the unmatched stops. The rest stays as good as in its parents.
    /// </summary>
    private Solution MakeOffspring(SearchWorker worker, Solution best)
    {
        (Individual first, Individual second) = population.SelectParents(worker.Random);
        SelectiveRouteExchange exchange = SelectiveRouteExchange.Of(first, second, worker.Random);
        double steps = SearchParameters.RepairSteps * (1 + exchange.Unmatched.Length);
        worker.Load(Subproblem.Whole(context.Problem, exchange.Routes, exchange.Unassigned), placeUnassigned: true);
        worker.MatchStopsAndRoutes(
            best, until: Math.Min(End, worker.Spent + (steps / 2 / pool.Budget.ExpectedIterations)));
        if (exchange.Unmatched.Length == 0 && (first.Ties(worker.BestScore) || second.Ties(worker.BestScore)))
        {
            // The parents have too few routes, or are too alike, to give anything new.
            worker.AnnealLocally(
                exchange.DrawSeed,
                SearchParameters.CloneSteps * context.Problem.StopCount,
                SearchParameters.Reheat * context.InitialTemperature);
            return worker.Current();
        }

        // Most offspring are poor, as a short trial shows.
        double temperature = SearchParameters.RepairTemperatureShare * context.InitialTemperature;
        worker.AnnealLocally(exchange.DrawSeed, steps * SearchParameters.TrialShare, temperature / 2);
        Score margin = new(0, 0, SearchParameters.TrialMargin * context.TypicalLegCost);
        if (worker.BestScore.Beats(first.Score + margin))
        {
            worker.AnnealLocally(exchange.DrawSeed, steps, temperature);
        }

        return worker.Best();
    }

    private void AddToPopulation(IEnumerable<Solution> found)
    {
        foreach (Solution solution in found)
        {
            population.Add(solution, SearchParameters.LeastDiversity * (1 - pool.Spent));
        }
    }
}
