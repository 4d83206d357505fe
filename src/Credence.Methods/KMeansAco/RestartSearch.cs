using Credence.Checking;
using Credence.Crisp;
using Credence.Methods.Shared;
using Credence.Risk;
using Credence.Search.Solutions;

namespace Credence.Methods.KMeansAco;

/// <summary>Section 5 of Nadizadeh (2017): cluster, allocate and route, again and again, and keep the best.</summary>
internal sealed class RestartSearch(MethodRun run, KMeansAcoMethod options)
{
    private readonly ClusterLoads loads = new(run);
    private readonly ClusterAllocator allocator = new(run, returnsToStart: false);
    private readonly RouteRiskSimulator simulator =
        new(run.Problem, new SimulationOptions { Runs = options.SimulationRuns, Seed = run.Seed });

    private Score best = Score.Worst;

    public void Run()
    {
        int fewest = options.CountAtCredibility ? loads.FewestClusters() : loads.Filled(Highs);
        run.Record("firstClusterCount", fewest);
        int count = fewest;
        do
        {
            // Equation 18 knows nothing of packing or of a route's length, so its count can be too few.
            count = Math.Clamp(count + (Restart(count) ? -1 : 1), fewest, loads.MostClusters);
            run.CountIteration();
        }
        while (run.Iterations < options.Restarts && !run.IsOver);
    }

    /// <summary>What equation 18 adds up.</summary>
    private (double Delivery, double Pickup) Highs(int stop, int dimension)
    {
        (Stop own, string name) = (run.Problem.Stops[stop], run.Problem.Dimensions[dimension]);
        return (own.Delivery[name]?.High ?? 0, own.Pickup[name]?.High ?? 0);
    }

    /// <summary>Makes and offers one plan, and tells whether so many vehicles were enough for it.</summary>
    private bool Restart(int count)
    {
        Point[] centres = KMeans.RandomCentres(loads.Points, count, run.Random);
        Clustering clustering = KMeans.Converge(centres, loads.Around, () => run.IsCutOff);
        Cluster[] routed = Array.ConvertAll(
            allocator.Allocate(clustering),
            cluster => cluster with { Stops = new AntColony(run, options, cluster).FindTour() });
        (IndexedRoute[] routes, int reinserted) = allocator.Complete(routed);
        Score planned =
            new(run.Stops.Length - routes.Sum(route => route.Stops.Length), 0, routes.Sum(run.Evaluator.Cost));

        // Failures only add to the cost, so a plan that is behind already needs no simulation.
        if (planned.Beats(best) && routes.Sum(FailureCost) is var failures && run.Offer(routes, failures))
        {
            best = planned with { Cost = planned.Cost + failures };
            run.Record("bestRestart", run.Iterations + 1);
            run.Record("clusters", count);
            run.Record("squaredError", clustering.SquaredErrors().Sum());
            run.Record("strays", reinserted);
            run.Record("failureCost", failures);
            run.Record("totalCost", best.Cost);
        }

        return planned.LeftOut == 0 && routes.Length <= count;
    }

    private double FailureCost(IndexedRoute route) => run.Problem.HasEstimates
        ? simulator.Assess(RoutePricing.Price(new RouteEvaluation(run.Problem, route, run.Problem.Credibility)))
            .ExpectedExtraCost
        : 0;
}
