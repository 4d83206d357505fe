using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>Clusters a run's stops so that each cluster fits one vehicle of a like fleet.</summary>
internal sealed class ClusterLoads(MethodRun run)
{
    private readonly CrispProblem crisp = run.Crisp;
    private readonly double[] capacity = run.Crisp.Vehicles[0].Capacity;

    /// <summary>Where the stops are, in the order of <see cref="MethodRun.Stops"/>.</summary>
    public Point[] Points { get; } = Array.ConvertAll(run.Stops, stop => run.Crisp.Travel[0].Points[stop]);

    /// <summary>No more than there are vehicles, or stops.</summary>
    public int MostClusters { get; } =
        (int)Math.Min(run.Stops.Length, run.Crisp.Vehicles.Sum(vehicle => (long)vehicle.Count));

    /// <summary>How many vehicles the loads fill at the credibility level.</summary>
    public int FewestClusters() =>
        Filled((stop, dimension) => (crisp.Deliveries[Cell(stop, dimension)], crisp.Pickups[Cell(stop, dimension)]));

    /// <summary>
    /// How many vehicles all deliveries fill, or all pickups if that is more: from 1 to <see cref="MostClusters"/>.
    /// </summary>
    /// <param name="amounts">A stop's amounts in a dimension.</param>
    public int Filled(Func<int, int, (double Delivery, double Pickup)> amounts)
    {
        double most = 1;
        for (int dimension = 0; dimension < run.Problem.Dimensions.Count; dimension++)
        {
            (double Delivery, double Pickup)[] all = Array.ConvertAll(run.Stops, stop => amounts(stop, dimension));
            double total = Math.Max(all.Sum(each => each.Delivery), all.Sum(each => each.Pickup));
            most = Math.Max(most, total > 0 ? Math.Ceiling(total / capacity[dimension]) : 0);
        }

        return (int)Math.Min(most, MostClusters);
    }

    /// <summary>Each stop with the nearest centre that has room, by conditions 3 to 5 of Nadizadeh (2017).</summary>
    public Clustering Around(Point[] centres)
    {
        double[] delivered = new double[centres.Length * crisp.Dimensions];
        double[] collected = new double[delivered.Length];
        return new Clustering(Points, centres, NearestWithRoom.Assign(Points, centres, TryTake));

        bool TryTake(int point, int cluster)
        {
            for (int dimension = 0; dimension < crisp.Dimensions; dimension++)
            {
                (int own, int sum) = (Cell(run.Stops[point], dimension), Cell(cluster, dimension));
                double room = capacity[dimension];
                if (delivered[sum] + crisp.Deliveries[own] > room
                    || collected[sum] + Math.Max(crisp.Pickups[own], crisp.Deliveries[own]) > room)
                {
                    return false;
                }
            }

            for (int dimension = 0; dimension < crisp.Dimensions; dimension++)
            {
                delivered[Cell(cluster, dimension)] += crisp.Deliveries[Cell(run.Stops[point], dimension)];
                collected[Cell(cluster, dimension)] += crisp.Pickups[Cell(run.Stops[point], dimension)];
            }

            return true;
        }
    }

    private int Cell(int row, int dimension) => (row * crisp.Dimensions) + dimension;
}
