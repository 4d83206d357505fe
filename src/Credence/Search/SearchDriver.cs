using Credence.Crisp;
using Credence.Search.Annealing;
using Credence.Search.Genetic;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Solutions;

namespace Credence.Search;

/// <summary>Leads a search through its phases: build, serve every stop, drop routes, and then improve.</summary>
internal static class SearchDriver
{
    private const int MostStopsByDistance = 2_000;

    /// <summary>The best solution found from some routes, which may be none, or broken.</summary>
    /// <param name="pool">The workers and their budget.</param>
    /// <param name="start">The routes.</param>
    /// <param name="warmStart">How much of them to keep.</param>
    public static Solution Run(WorkerPool pool, IReadOnlyList<IndexedRoute> start, WarmStart warmStart)
    {
        CrispProblem problem = pool.Context.Problem;
        int[] unassigned = [.. BuildingOrder(pool.Context).Except(start.SelectMany(route => route.Stops))];
        pool.Workers[0].Load(Subproblem.Whole(problem, start, unassigned), placeUnassigned: true);
        pool.Offer(pool.Workers[0].Best());
        if (problem.StopCount == 0)
        {
            return pool.Best;
        }

        FleetMinimisation.ServeAll(pool);
        FleetMinimisation.DropRoutes(pool);
        bool keepsLayout = warmStart == WarmStart.KeepLayout && unassigned.Length < problem.StopCount / 2;
        double temperature = keepsLayout ? SearchParameters.WarmStartTemperature : pool.Context.InitialTemperature;
        if (warmStart == WarmStart.Polish)
        {
            SimulatedAnnealing.Run(pool, SearchParameters.PolishTemperature);
        }
        else if (GeneticAlgorithm.HasTimeFor(pool))
        {
            new GeneticAlgorithm(pool).Run(temperature);
        }
        else
        {
            SimulatedAnnealing.Run(pool, temperature);
        }

        return pool.Best;
    }

    /// <summary>Far stops first or, in a large problem, area by area, which keeps the routes compact.</summary>
    private static IEnumerable<int> BuildingOrder(SearchContext context) =>
        context.Problem.StopCount > MostStopsByDistance
            ? context.Neighbours.SpatialOrder
            : Enumerable.Range(0, context.Problem.StopCount).OrderByDescending(stop => context.DepotDistances[stop]);
}
