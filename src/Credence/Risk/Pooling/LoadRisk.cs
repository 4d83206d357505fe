using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Risk;

/// <summary>The chance that a tour runs out of goods or of room, and at which stop.</summary>
internal sealed class LoadRisk(CrispProblem problem, Uncertainty uncertainty)
{
    private const double Negligible = 1e-5;

    private readonly int dimensions = uncertainty.Dimensions;
    private double[] chances = [];

    /// <summary>
    /// By index on the tour last assessed with <c>byStop</c>: the chance that the first failure comes there.
    /// </summary>
    public ReadOnlySpan<double> Chances => chances;

    /// <summary>The chance of any failure. Brings the tour's <see cref="Tour.Excess"/> up to date.</summary>
    public double Assess(Tour tour, bool byStop)
    {
        if (chances.Length <= tour.Count)
        {
            chances = new double[2 * (tour.Count + 1)];
        }

        Array.Clear(chances, 0, tour.Count + 1);
        double safe = 1;
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            if (uncertainty.Capacities[(tour.Vehicle.Index * dimensions) + dimension] is { } capacity)
            {
                safe *= 1 - Math.Min(1, Assess(tour, dimension, capacity, byStop));
            }
        }

        return 1 - safe;
    }

    /// <summary>
    /// The least chance of failure with one more stop: that all deliveries, or all pickups, are too much.
    /// </summary>
    public double LeastWith(Tour tour, int stop)
    {
        double safe = 1;
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            if (uncertainty.Capacities[(tour.Vehicle.Index * dimensions) + dimension] is { } capacity)
            {
                int own = (stop * dimensions) + dimension;
                double chance = Exceeds(tour.Excess[2 * dimension] + uncertainty.Deliveries[own], capacity).Probability;
                if (uncertainty.HasPickups)
                {
                    Cumulants collected = tour.Excess[(2 * dimension) + 1] + uncertainty.Pickups[own];
                    chance = Math.Max(chance, Exceeds(collected, capacity).Probability);
                }

                safe *= 1 - chance;
            }
        }

        return 1 - safe;
    }

    private static Exceedance Exceeds(in Cumulants excess, in Cumulants capacity) =>
        Exceedance.Of(excess, Allowance.Widen(capacity.High) - capacity.High);

    private double Assess(Tour tour, int dimension, in Cumulants capacity, bool byStop)
    {
        Cumulants delivered = Total(tour, dimension, uncertainty.Deliveries);
        Cumulants excess = tour.Excess[2 * dimension] = delivered + -capacity;
        double room = uncertainty.LoadsHighs ? RoomForPickups(tour, dimension) : 0;
        double runningOut = Exceeds(excess + room, capacity).Probability;
        if (byStop)
        {
            SpreadOverLastStops(tour, dimension, excess + room, capacity, runningOut);
        }

        if (!uncertainty.HasPickups)
        {
            return runningOut;
        }

        tour.Excess[(2 * dimension) + 1] = Total(tour, dimension, uncertainty.Pickups) + -capacity;

        // Highs are loaded if they leave the room; if not, the room is all that is free, whatever the capacity.
        Cumulants onLeaving = !uncertainty.LoadsHighs ? excess
            : delivered.High + room <= capacity.Mean ? -capacity + delivered.High
            : default(Cumulants) + -room;
        return runningOut + Overflow(tour, dimension, onLeaving, capacity);
    }

    private Cumulants Total(Tour tour, int dimension, Cumulants[] amounts)
    {
        Cumulants total = default;
        foreach (int stop in tour.Stops)
        {
            total += amounts[(stop * dimensions) + dimension];
        }

        return total;
    }

    /// <summary>How far the planned load rises above the load on leaving.</summary>
    private double RoomForPickups(Tour tour, int dimension) =>
        problem.HasPickups ? tour.PeaksAfter[dimension] - tour.Delivered[dimension] : 0;

    /// <summary>
    /// Goods run out at the stop that first takes the total past the capacity, which is near the end.
    /// </summary>
    private void SpreadOverLastStops(Tour tour, int dimension, Cumulants excess, in Cumulants capacity, double byThen)
    {
        for (int index = tour.Count; index > 0 && byThen > Negligible; index--)
        {
            excess = excess.Without(uncertainty.Deliveries[(tour.Nodes[index] * dimensions) + dimension]);
            double before = Math.Min(byThen, Exceeds(excess, capacity).Probability);
            chances[index] += byThen - before;
            byThen = before;
        }
    }

    /// <summary>The chance that the load first passes the capacity after a pickup.</summary>
    private double Overflow(Tour tour, int dimension, Cumulants excess, in Cumulants capacity)
    {
        Exceedance before = Exceeds(excess, capacity);
        double total = 0;
        for (int index = 1; index <= tour.Count; index++)
        {
            int own = (tour.Nodes[index] * dimensions) + dimension;
            (Cumulants delivery, Cumulants pickup) = (uncertainty.Deliveries[own], uncertainty.Pickups[own]);

            // A known delivery takes its own uncertainty off with it; one loaded high leaves an uncertain surplus.
            excess = (uncertainty.LoadsHighs ? excess + -delivery : excess.Without(delivery)) + pickup;
            Exceedance after = Exceeds(excess, capacity);
            double chance = pickup.High <= delivery.Low ? 0 : after.Beyond(before, delivery.Variance + pickup.Variance);
            chances[index] += chance;
            total += chance;
            before = after;
        }

        return total;
    }
}
