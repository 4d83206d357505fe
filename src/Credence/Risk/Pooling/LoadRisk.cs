using System.Runtime.CompilerServices;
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

    /// <summary>Brings the summary's excess up to date.</summary>
    public void Summarise(WorkingRoute route, RiskSummary summary)
    {
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            if (distributions.Capacities[(route.Vehicle.Index * dimensions) + dimension] is { } capacity)
            {
                summary.Excess[2 * dimension] = Total(route, dimension, distributions.Deliveries) + -capacity;
                if (distributions.HasPickups)
                {
                    summary.Excess[(2 * dimension) + 1] = Total(route, dimension, distributions.Pickups) + -capacity;
                }
            }
        }
    }

    /// <summary>The chance of any failure, of a route that has been summarised.</summary>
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
    /// The least chance of failure with one more stop, or none for −1: that all deliveries or pickups are too much.
    /// </summary>
    public double LeastWith(WorkingRoute route, RiskSummary summary, int stop)
    {
        double safe = 1;
        for (int dimension = 0; dimension < dimensions; dimension++)
        {
            if (distributions.Capacities[(route.Vehicle.Index * dimensions) + dimension] is { } capacity)
            {
                int own = (stop * dimensions) + dimension;
                Cumulants delivered =
                    summary.Excess[2 * dimension] + (stop < 0 ? default : distributions.Deliveries[own]);
                double chance = Exceeds(delivered, capacity).Probability;
                if (distributions.HasPickups)
                {
                    Cumulants collected =
                        summary.Excess[(2 * dimension) + 1] + (stop < 0 ? default : distributions.Pickups[own]);
                    chance = Math.Max(chance, Exceeds(collected, capacity).Probability);
                }

                safe *= 1 - chance;
            }
        }

        return 1 - safe;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Allowance(in Cumulants capacity) => LimitTolerance.Widen(capacity.High) - capacity.High;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Exceedance Exceeds(in Cumulants excess, in Cumulants capacity) =>
        Exceedance.Of(excess, Allowance(capacity));

    private double Assess(WorkingRoute route, RiskSummary summary, int dimension, in Cumulants capacity, bool byStop)
    {
        Cumulants excess = summary.Excess[2 * dimension];
        double room = distributions.LoadsHighs ? RoomForPickups(route, dimension) : 0;
        double runningOut = Exceeds(excess + room, capacity).Probability;
        if (byStop)
        {
            SpreadOverLastStops(route, dimension, excess + room, capacity, runningOut);
        }

        // If all deliveries and all pickups fit together, they fit on every leg.
        if (!distributions.HasPickups || (!distributions.LoadsHighs
            && excess.High + summary.Excess[(2 * dimension) + 1].High + capacity.Low <= 0))
        {
            return runningOut;
        }

        // Highs are loaded if they leave the room; if not, the room is all that is free, whatever the capacity.
        double highs = excess.High + capacity.Low;
        Cumulants onLeaving = !distributions.LoadsHighs ? excess
            : highs + room <= capacity.Mean ? -capacity + highs
            : default(Cumulants) + -room;
        return runningOut + Overflow(route, dimension, onLeaving, capacity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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
        (double limit, double total) = (Allowance(capacity), 0);
        for (int index = 1; index <= route.Count; index++)
        {
            int own = (route.Nodes[index] * dimensions) + dimension;
            ref readonly Cumulants delivery = ref distributions.Deliveries[own];
            ref readonly Cumulants pickup = ref distributions.Pickups[own];

            // A known delivery takes its own uncertainty off with it; one loaded high leaves an uncertain surplus.
            Cumulants after = (distributions.LoadsHighs ? excess + -delivery : excess.Without(delivery)) + pickup;
            if (pickup.High > delivery.Low && after.High > limit)
            {
                double chance = Rise(excess, after, limit, (pickup + -delivery).Variance);
                chances[index] += chance;
                total += chance;
            }

            excess = after;
        }

        return total;

        // The sums are passed by value, so that the loop can keep them in registers.
        static double Rise(Cumulants before, Cumulants after, double limit, double varianceOfChange) =>
            Exceedance.Of(after, limit) is { Probability: > 0 } later
                ? later.Beyond(Exceedance.Of(before, limit), varianceOfChange)
                : 0;
    }
}
