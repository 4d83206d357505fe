using Credence.Crisp;
using Credence.Search.Routes;
using Credence.Search.Rules;

namespace Credence.Risk;

/// <summary>The chance that a route runs out of goods or of room, and at which stop.</summary>
internal sealed class LoadRisk(CrispProblem problem, Distributions distributions)
{
    private const double Negligible = 1e-5;

    private readonly int dimensions = distributions.Dimensions;
    private double[] chances = [];

    /// <summary>
    /// By index on the route last assessed with <c>byStop</c>: the chance that the first failure comes there.
    /// </summary>
    public ReadOnlySpan<double> Chances => chances;

    /// <summary>The chance of any failure. Brings the summary's excess up to date.</summary>
    public double Assess(WorkingRoute route, RiskSummary summary, bool byStop)
    {
        if (chances.Length <= route.Count)
        {
            chances = new double[2 * (route.Count + 1)];
        }

        Array.Clear(chances, 0, route.Count + 1);
        double safe = 1;
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            if (distributions.Capacities[(route.Vehicle.Index * dimensions) + dimension] is { } capacity)
            {
                safe *= 1 - Math.Min(1, Assess(route, summary, dimension, capacity, byStop));
            }
        }

        return 1 - safe;
    }

    /// <summary>
    /// The least chance of failure with one more stop: that all deliveries, or all pickups, are too much.
    /// </summary>
    public double LeastWith(WorkingRoute route, RiskSummary summary, int stop)
    {
        double safe = 1;
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            if (distributions.Capacities[(route.Vehicle.Index * dimensions) + dimension] is { } capacity)
            {
                int own = (stop * dimensions) + dimension;
                double chance =
                    Exceeds(summary.Excess[2 * dimension] + distributions.Deliveries[own], capacity).Probability;
                if (distributions.HasPickups)
                {
                    Cumulants collected = summary.Excess[(2 * dimension) + 1] + distributions.Pickups[own];
                    chance = Math.Max(chance, Exceeds(collected, capacity).Probability);
                }

                safe *= 1 - chance;
            }
        }

        return 1 - safe;
    }

    private static Exceedance Exceeds(in Cumulants excess, in Cumulants capacity) =>
        Exceedance.Of(excess, LimitTolerance.Widen(capacity.High) - capacity.High);

    private double Assess(WorkingRoute route, RiskSummary summary, int dimension, in Cumulants capacity, bool byStop)
    {
        Cumulants delivered = Total(route, dimension, distributions.Deliveries);
        Cumulants excess = summary.Excess[2 * dimension] = delivered + -capacity;
        double room = distributions.LoadsHighs ? RoomForPickups(route, dimension) : 0;
        double runningOut = Exceeds(excess + room, capacity).Probability;
        if (byStop)
        {
            SpreadOverLastStops(route, dimension, excess + room, capacity, runningOut);
        }

        if (!distributions.HasPickups)
        {
            return runningOut;
        }

        summary.Excess[(2 * dimension) + 1] = Total(route, dimension, distributions.Pickups) + -capacity;

        // Highs are loaded if they leave the room; if not, the room is all that is free, whatever the capacity.
        Cumulants onLeaving = !distributions.LoadsHighs ? excess
            : delivered.High + room <= capacity.Mean ? -capacity + delivered.High
            : default(Cumulants) + -room;
        return runningOut + Overflow(route, dimension, onLeaving, capacity);
    }

    private Cumulants Total(WorkingRoute route, int dimension, Cumulants[] amounts)
    {
        Cumulants total = default;
        foreach (int stop in route.Stops)
        {
            total += amounts[(stop * dimensions) + dimension];
        }

        return total;
    }

    /// <summary>How far the planned load rises above the load on leaving.</summary>
    private double RoomForPickups(WorkingRoute route, int dimension)
    {
        ref readonly LoadSummary load = ref FurtherDimensionsRule.LoadOf(route, dimension);
        return problem.HasPickups ? load.PeaksAfter[0] - load.Delivered : 0;
    }

    /// <summary>
    /// Goods run out at the stop that first takes the total past the capacity, which is near the end.
    /// </summary>
    private void SpreadOverLastStops(
        WorkingRoute route, int dimension, Cumulants excess, in Cumulants capacity, double byThen)
    {
        for (int index = route.Count; index > 0 && byThen > Negligible; index--)
        {
            excess = excess.Without(distributions.Deliveries[(route.Nodes[index] * dimensions) + dimension]);
            double before = Math.Min(byThen, Exceeds(excess, capacity).Probability);
            chances[index] += byThen - before;
            byThen = before;
        }
    }

    /// <summary>The chance that the load first passes the capacity after a pickup.</summary>
    private double Overflow(WorkingRoute route, int dimension, Cumulants excess, in Cumulants capacity)
    {
        Exceedance before = Exceeds(excess, capacity);
        double total = 0;
        for (int index = 1; index <= route.Count; index++)
        {
            int own = (route.Nodes[index] * dimensions) + dimension;
            (Cumulants delivery, Cumulants pickup) = (distributions.Deliveries[own], distributions.Pickups[own]);

            // A known delivery takes its own uncertainty off with it; one loaded high leaves an uncertain surplus.
            excess = (distributions.LoadsHighs ? excess + -delivery : excess.Without(delivery)) + pickup;
            Exceedance after = Exceeds(excess, capacity);
            double chance = pickup.High <= delivery.Low ? 0 : after.Beyond(before, delivery.Variance + pickup.Variance);
            chances[index] += chance;
            total += chance;
            before = after;
        }

        return total;
    }
}
