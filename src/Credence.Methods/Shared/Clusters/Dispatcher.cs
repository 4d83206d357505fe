using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>Gives clusters their vehicles, and makes a valid plan of them once their stops are in order.</summary>
/// <param name="run">The run, which has one period.</param>
/// <param name="returnsToStart">Whether routes end where they began even if they may end elsewhere.</param>
internal sealed class Dispatcher(MethodRun run, bool returnsToStart)
{
    private readonly Driver[] drivers =
    [
        .. from vehicle in run.Crisp.Vehicles
           where vehicle.Count > 0
           from start in vehicle.Starts
           orderby vehicle.Starts.Length // At one depot, a type that could also start elsewhere is used last.
           select new Driver(run, vehicle, start, returnsToStart),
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
        Point[] depots = Array.ConvertAll(drivers, driver => run.Crisp.Travel[0].Points[driver.Start]);
        Point[] centres = Array.ConvertAll(groups, group => clustering.Centres[group.Key]);
        int[] chosen =
            NearestWithRoom.Assign(centres, depots, (_, driver) => --free[drivers[driver].Vehicle.Index] >= 0);
        return [.. groups.Select((group, index) => new Cluster(drivers[chosen[index]], [.. group]))];
    }

    /// <summary>
    /// Drives each cluster in its order. A stop that is in no cluster, or that would break a rule in its own, goes
    /// where it costs least, on a spare vehicle if that is cheapest. If there is no such place it is left out.
    /// </summary>
    /// <returns>The routes, and how many stops had to look for another place.</returns>
    public (IndexedRoute[] Routes, int Strays) Complete(Cluster[] clusters)
    {
        List<Cluster> driven =
        [
            .. clusters.Select(cluster => cluster with { Stops = cluster.Driver.Trim(cluster.Stops).Stops })
                .Where(cluster => cluster.Stops.Length > 0),
        ];
        int[] strays = [.. StopsOf(clusters).Union(run.Stops).Except(StopsOf(driven))];
        foreach (int stop in strays)
        {
            Insert(stop, driven);
        }

        return ([.. driven.Select((cluster, index) => cluster.Driver.Route(cluster.Stops, index + 1))], strays.Length);

        static IEnumerable<int> StopsOf(IEnumerable<Cluster> all) => all.SelectMany(cluster => cluster.Stops);
    }

    private void Insert(int stop, List<Cluster> driven)
    {
        int[] free = FreeVehicles(driven);
        IEnumerable<Cluster> spares =
            drivers.Where(driver => free[driver.Vehicle.Index] > 0).Select(driver => new Cluster(driver, []));
        (int Index, Cluster? Cluster, double Extra) best = (0, null, double.PositiveInfinity);
        foreach ((int index, (Driver driver, int[] stops)) in driven.Concat(spares).Index())
        {
            double before = driver.Cost(stops);
            int[] trial = [.. stops, stop];
            for (int position = stops.Length; ; position--)
            {
                double extra = driver.Cost(trial) - before;
                best = extra < best.Extra ? (index, new Cluster(driver, [.. trial]), extra) : best;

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
        int[] free = Array.ConvertAll(run.Crisp.Vehicles, vehicle => vehicle.Count);
        driven.ForEach(cluster => free[cluster.Driver.Vehicle.Index]--);
        return free;
    }
}
