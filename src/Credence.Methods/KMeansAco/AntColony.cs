using Credence.Crisp;
using Credence.Methods.Shared;

namespace Credence.Methods.KMeansAco;

/// <summary>Orders one cluster's stops by the ant colony system (Dorigo and Gambardella, 1997).</summary>
/// <remarks>
/// Stops go by their position in the cluster, and the depot comes after them. An arc is from × size + to.
/// </remarks>
internal sealed class AntColony
{
    private readonly MethodRun run;
    private readonly KMeansAcoMethod options;
    private readonly VehicleAtDepot vehicle;
    private readonly int[] stops;
    private readonly int size;
    private readonly double[] distances;
    private readonly double[] nearness;

    /// <summary>In units of the first trail, which is 1 / (stops × the nearest-neighbour tour's length).</summary>
    private readonly double[] trails;
    private readonly double[] weights;
    private readonly double[] firstRoom;
    private readonly double[] room;

    public AntColony(MethodRun run, KMeansAcoMethod options, Cluster cluster)
    {
        (this.run, this.options, (vehicle, stops), size) = (run, options, cluster, cluster.Stops.Length + 1);
        (distances, nearness, trails) = (new double[size * size], new double[size * size], new double[size * size]);
        (weights, room) = (new double[size], new double[run.Crisp.Dimensions]);
        firstRoom =
        [
            .. vehicle.Type.Capacity.Select((capacity, dimension) =>
                capacity - stops.Sum(stop => run.Crisp.Deliveries[(stop * room.Length) + dimension])),
        ];
    }

    private int Depot => stops.Length;

    /// <summary>The stops in the order of the shortest tour found.</summary>
    public int[] FindTour()
    {
        if (!TryMeasure())
        {
            return stops;
        }

        (int[] best, int[] tour) = (new int[stops.Length], new int[stops.Length]);
        double first = BuildTour(best, greed: 1);
        double shortest = first;
        for (int round = 0; round < options.AntRounds && shortest > 0 && !run.IsCutOff; round++)
        {
            UpdateTrails(best, stops.Length * first / shortest);
            for (int ant = 0; ant < options.Ants && !run.IsCutOff; ant++)
            {
                double length = BuildTour(tour, options.Greed);

                // A used trail fades, which sends the next ants elsewhere.
                UpdateTrails(tour, 1);
                if (length < shortest)
                {
                    (best, tour, shortest) = (tour, best, length);
                }
            }
        }

        return Array.ConvertAll(best, position => stops[position]);
    }

    /// <summary>Fills in the arcs, unless the run is cut off first.</summary>
    private bool TryMeasure()
    {
        CrispTravel travel = run.Crisp.Travel[0];

        // Stops at one place count as slightly apart, so that no nearness is infinite.
        double epsilon =
            Math.Max(1e-9 * stops.Max(stop => travel.Between(vehicle.Start, stop).Distance), double.Epsilon);
        for (int from = 0; from < size; from++)
        {
            if (run.IsCutOff)
            {
                return false;
            }

            int node = from == Depot ? vehicle.Start : stops[from];
            for (int to = 0, arc = from * size; to < size; to++, arc++)
            {
                distances[arc] = travel.Between(node, to == Depot ? vehicle.EndAfter(node) : stops[to]).Distance;
                nearness[arc] = Math.Pow(epsilon / (distances[arc] + epsilon), options.Visibility);
                trails[arc] = 1;
            }
        }

        return true;
    }

    /// <summary>Fills in one ant's tour, and returns its length.</summary>
    private double BuildTour(int[] tour, double greed)
    {
        for (int position = 0; position < tour.Length; position++)
        {
            tour[position] = position;
        }

        firstRoom.CopyTo(room, 0);
        (int from, double length) = (Depot, 0);
        for (int step = 0; step < tour.Length; step++)
        {
            int chosen = step + Choose(from, tour.AsSpan(step), greed);
            (tour[step], tour[chosen]) = (tour[chosen], tour[step]);
            length += distances[(from * size) + tour[step]];
            from = tour[step];
            for (int dimension = 0; dimension < room.Length; dimension++)
            {
                room[dimension] -= Gain(from, dimension);
            }
        }

        return length + distances[(from * size) + Depot];
    }

    /// <summary>A position among the stops still to visit. It avoids those whose pickup would not fit yet.</summary>
    private int Choose(int from, ReadOnlySpan<int> open, double greed)
    {
        int best = 0;
        for (int index = 0; index < open.Length; index++)
        {
            int arc = (from * size) + open[index];
            weights[index] = !run.Crisp.HasPickups || Fits(open[index]) ? trails[arc] * nearness[arc] : 0;
            best = weights[index] > weights[best] ? index : best;
        }

        return run.Random.Chance(greed) ? best : Selection.Roulette(weights.AsSpan(0, open.Length), run.Random);
    }

    private bool Fits(int position)
    {
        bool fits = true;
        for (int dimension = 0; dimension < room.Length; dimension++)
        {
            fits &= Gain(position, dimension) <= room[dimension];
        }

        return fits;
    }

    /// <summary>How much more is aboard after the stop than before.</summary>
    private double Gain(int position, int dimension)
    {
        int cell = (stops[position] * room.Length) + dimension;
        return run.Crisp.Pickups[cell] - run.Crisp.Deliveries[cell];
    }

    /// <summary>Moves the trails along a tour, both ways, part of the way to a level.</summary>
    private void UpdateTrails(int[] tour, double level)
    {
        for (int step = 0, from = Depot; step <= tour.Length; step++)
        {
            int to = step < tour.Length ? tour[step] : Depot;
            ref double trail = ref trails[(from * size) + to];
            trails[(to * size) + from] = trail += options.Evaporation * (level - trail);
            from = to;
        }
    }
}
