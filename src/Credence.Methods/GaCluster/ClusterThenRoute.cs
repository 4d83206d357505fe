using Credence.Crisp;
using Credence.Methods.Shared;

namespace Credence.Methods.GaCluster;

/// <summary>Section 3 of Mirabi, Shokri and Sadeghieh (2016): clusters first, and then a route for each.</summary>
internal sealed class ClusterThenRoute(MethodRun run, GaClusterMethod options)
{
    private readonly ClusterLoads loads = new(run);
    private readonly ClusterAllocator allocator = new(run, options.ReturnToStart);

    public void Run()
    {
        int usual = loads.MostClusters < run.Stops.Length ? loads.MostClusters : loads.FewestClusters();
        Point[] centres = FindCentres(Math.Min(options.Clusters ?? usual, loads.MostClusters));
        run.Record("clusters", centres.Length);
        run.Record("clusteringMetric", CentrePopulation.Metric(Clustering.ByNearest(loads.Points, centres)));
        RoutePopulation[] populations = Array.ConvertAll(
            allocator.Allocate(loads.Around(centres)), cluster => new RoutePopulation(run, options, cluster));
        run.Record("firstCost", Offer(populations));
        while (run.Iterations < options.Generations && !run.IsOver)
        {
            bool gained = false;
            foreach (RoutePopulation population in populations)
            {
                gained |= population.NextGeneration();
            }

            run.CountIteration();
            if (gained)
            {
                Offer(populations);
            }
        }
    }

    private Point[] FindCentres(int count)
    {
        // Half of the time is kept for routing.
        TimeSpan? kept = run.TimeLeft / 2;
        Point[] points = loads.Points;
        Point[] start = KMeans.RandomCentres(points, count, run.Random);
        return options.Clustering switch
        {
            ClusteringAlgorithm.KMeans =>
                KMeans.Converge(start, centres => Clustering.ByNearest(points, centres), MustStop).Centres,
            ClusteringAlgorithm.FuzzyCMeans => FuzzyCMeans.Converge(points, start, options.Fuzziness, MustStop),
            _ => new CentrePopulation(points, options, run.Random, MustStop).Evolve(start),
        };

        bool MustStop() => run.IsCutOff || run.TimeLeft < kept;
    }

    /// <summary>Offers each cluster's best route, and returns their cost.</summary>
    private double Offer(RoutePopulation[] populations)
    {
        (IndexedRoute[] routes, int reinserted) = allocator.Complete(Array.ConvertAll(populations, each => each.Route));
        if (run.Offer(routes))
        {
            run.Record("bestGeneration", run.Iterations);
            run.Record("strays", reinserted);
        }

        return routes.Sum(run.Evaluator.Cost);
    }
}
