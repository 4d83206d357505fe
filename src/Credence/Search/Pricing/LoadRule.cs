using System.Runtime.CompilerServices;
using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>On every leg, the deliveries still to make and the pickups made must fit.</summary>
internal readonly struct LoadRule<TRules>(CrispProblem problem)
    where TRules : struct, IRules
{
    private readonly double[] deliveries = problem.Deliveries;
    private readonly double[] pickups = problem.Pickups;
    private readonly int dimensions = problem.Dimensions;

    private int Dimensions => TRules.Extras ? dimensions : 1;

    /// <summary>Brings the tour's load summaries up to date, and tells whether everything fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Summarise(Tour tour)
    {
        bool fits = true;
        for (int dimension = 0; dimension < Dimensions; dimension++)
        {
            double delivered = 0;
            foreach (int stop in tour.Stops)
            {
                delivered += deliveries[(stop * Dimensions) + dimension];
            }

            tour.Delivered[dimension] = delivered;
            fits &= (TRules.Pickups ? SummarisePeaks(tour, dimension) : delivered) <= tour.Vehicle.Capacity[dimension];
        }

        return fits;
    }

    /// <summary>Whether the stop's load could fit somewhere on the tour.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CouldFit(Tour tour, int stop) => Fits(tour, stop, deliveredAt: 0, collectedAt: tour.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Fits(Tour tour, int position, int stop) => Fits(tour, stop, position, position);

    /// <summary>A delivery rides on every leg before its stop, and a pickup on every leg after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(Tour tour, int stop, int deliveredAt, int collectedAt)
    {
        for (int dimension = 0; dimension < Dimensions; dimension++)
        {
            int own = (stop * Dimensions) + dimension;
            double peak = TRules.Pickups
                ? double.MaxNative(
                    tour.PeaksBefore[(deliveredAt * Dimensions) + dimension] + deliveries[own],
                    tour.PeaksAfter[(collectedAt * Dimensions) + dimension] + pickups[own])
                : tour.Delivered[dimension] + deliveries[own];
            if (peak > tour.Vehicle.Capacity[dimension])
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Returns the highest load of all.</summary>
    [MethodImpl(Hot.Path)]
    private double SummarisePeaks(Tour tour, int dimension)
    {
        (int[] nodes, double[] before, double[] after) = (tour.Nodes, tour.PeaksBefore, tour.PeaksAfter);
        double load = tour.Delivered[dimension];
        double peak = before[dimension] = after[dimension] = load;
        for (int position = 1; position <= tour.Count; position++)
        {
            int own = (nodes[position] * Dimensions) + dimension;
            load += pickups[own] - deliveries[own];
            after[(position * Dimensions) + dimension] = load;
            before[(position * Dimensions) + dimension] = peak = double.MaxNative(peak, load);
        }

        double capacity = tour.Vehicle.Capacity[dimension];
        for (int position = tour.Count; position >= 0; position--)
        {
            int cell = (position * Dimensions) + dimension;
            after[cell] = load = double.MaxNative(load, after[cell]);
            if (dimension == 0)
            {
                tour.Lanes.DeliveryRoom[position] = (float)(capacity - before[cell]);
                tour.Lanes.PickupRoom[position] = (float)(capacity - load);
            }
        }

        return peak;
    }
}
