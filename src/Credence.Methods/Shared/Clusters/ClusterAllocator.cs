using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>Gives clusters their vehicles, and makes a valid plan of them once their stops are in order.</summary>
/// <param name="run">The run, which has one period.</param>
/// <param name="returnsToStart">Whether routes end where they began even if they may end elsewhere.</param>
internal sealed class ClusterAllocator(MethodRun run, bool returnsToStart)
{
    private readonly VehicleAtDepot[] vehicles =
    [
        .. from type in run.Crisp.Vehicles
           where type.Count > 0
           from start in type.Starts
           orderby type.Starts.Length // At one depot, a type that could also start elsewhere is used last.
           select new VehicleAtDepot(run, type, start, returnsToStart),
    ];

    /// <summary>Each cluster that has stops, at the depot nearest its centre that has a free vehicle.</summary>
    public Cluster[] Allocate(Clustering clustering)
    {
        IGrouping<int, int>[] groups =
        [
            .. run.Stops.Index()
                .GroupBy(each => clustering.ClusterOf[each.Index], each => each.Item)
                .Where(group => group.Key != NearestWithRoom.None),
        ];
        int[] free = FreeVehicles([]);
        Point[] depots = Array.ConvertAll(vehicles, vehicle => run.Crisp.Travel[0].Points[vehicle.Start]);
        Point[] centres = Array.ConvertAll(groups, group => clustering.Centres[group.Key]);
        int[] chosen =
            NearestWithRoom.Assign(centres, depots, (_, vehicle) => --free[vehicles[vehicle].Type.Index] >= 0);
        return [.. groups.Select((group, index) => new Cluster(vehicles[chosen[index]], [.. group]))];
    }

    /// <summary>
    /// Drives each cluster in its order. A stop that is in no cluster, or that would break a rule in its own, goes
    /// where it costs least, on a spare vehicle if that is cheapest. If there is no such place it is left out.
    /// </summary>
    /// <returns>The routes, and how many stops had to look for another place.</returns>
    public (IndexedRoute[] Routes, int Reinserted) Complete(Cluster[] clusters)
    {
        List<Cluster> driven =
        [
            .. clusters.Select(cluster => cluster with { Stops = cluster.Vehicle.Trim(cluster.Stops).Stops })
                .Where(cluster => cluster.Stops.Length > 0),
        ];
        int[] reinserted = [.. StopsOf(clusters).Union(run.Stops).Except(StopsOf(driven))];
        foreach (int stop in reinserted)
        {
            Insert(stop, driven);
        }

        return (
            [.. driven.Select((cluster, index) => cluster.Vehicle.Route(cluster.Stops, index + 1))], reinserted.Length);

        static IEnumerable<int> StopsOf(IEnumerable<Cluster> all) => all.SelectMany(cluster => cluster.Stops);
    }

    private void Insert(int stop, List<Cluster> driven)
    {
        int[] free = FreeVehicles(driven);
        IEnumerable<Cluster> spares =
            vehicles.Where(vehicle => free[vehicle.Type.Index] > 0).Select(vehicle => new Cluster(vehicle, []));
        (int Index, Cluster? Cluster, double Extra) best = (0, null, double.PositiveInfinity);
        foreach ((int index, (VehicleAtDepot vehicle, int[] stops)) in driven.Concat(spares).Index())
        {
            double before = vehicle.Cost(stops);
            int[] trial = [.. stops, stop];
            for (int position = stops.Length; ; position--)
            {
                double extra = vehicle.Cost(trial) - before;
                best = extra < best.Extra ? (index, new Cluster(vehicle, [.. trial]), extra) : best;

                // Once time is up, only the end of each route is tried.
                if (position == 0 || run.IsCutOff)
                {
                    break;
                }

                (trial[position - 1], trial[position]) = (stop, trial[position - 1]);
            }
        }

        if (best.Cluster is { } grown && best.Index < driven.Count)
        {
            driven[best.Index] = grown;
        }
        else if (best.Cluster is { } opened)
        {
            driven.Add(opened);
        }
    }

    /// <summary>By vehicle type.</summary>
    private int[] FreeVehicles(List<Cluster> driven)
    {
        int[] free = Array.ConvertAll(run.Crisp.Vehicles, type => type.Count);
        driven.ForEach(cluster => free[cluster.Vehicle.Type.Index]--);
        return free;
    }
}
