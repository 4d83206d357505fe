using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>In one dimension, on every leg, the deliveries still to make and the pickups made must fit.</summary>
internal readonly struct CapacityRule(CrispProblem problem, int dimension)
{
    private readonly double[] deliveries = problem.Deliveries;
    private readonly double[] pickups = problem.Pickups;
    private readonly int dimensions = problem.Dimensions;

    /// <summary>At which of eight positions the first dimension has room, where there are pickups.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Fits(WorkingRoute route, int first, in FloatStop stop) =>
        Vector256.GreaterThanOrEqual(route.Vectors.DeliveryRoom.At(first), Vector256.Create(stop.Delivery))
        & Vector256.GreaterThanOrEqual(route.Vectors.PickupRoom.At(first), Vector256.Create(stop.Pickup));

    /// <summary>Brings the route's load summaries up to date, and tells whether everything fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Summarise(WorkingRoute route, bool hasPickups)
    {
        double delivered = 0;
        foreach (int stop in route.Stops)
        {
            delivered += deliveries[Cell(stop)];
        }

        route.Delivered[dimension] = delivered;
        return (hasPickups ? SummarisePeaks(route) : delivered) <= route.Vehicle.Capacity[dimension];
    }

    /// <summary>Whether the stop's load could fit somewhere on the route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CouldFit(WorkingRoute route, int stop, bool hasPickups) => hasPickups
        ? Fits(route, stop, deliveredAt: 0, collectedAt: route.Count)
        : route.Delivered[dimension] + deliveries[Cell(stop)] <= route.Vehicle.Capacity[dimension];

    /// <summary>Whether it fits at one position, which matters only where there are pickups.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool FitsAt(WorkingRoute route, int position, int stop) => Fits(route, stop, position, position);

    /// <summary>A delivery rides on every leg before its stop, and a pickup on every leg after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(WorkingRoute route, int stop, int deliveredAt, int collectedAt) => double.MaxNative(
        route.PeaksBefore[Cell(deliveredAt)] + deliveries[Cell(stop)],
        route.PeaksAfter[Cell(collectedAt)] + pickups[Cell(stop)]) <= route.Vehicle.Capacity[dimension];

    /// <summary>Where a stop's or a position's figure stands, in an array that holds all dimensions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Cell(int row) => (row * dimensions) + dimension;

    /// <summary>Returns the highest load of all.</summary>
    [MethodImpl(HotPath.Options)]
    private double SummarisePeaks(WorkingRoute route)
    {
        (double[] before, double[] after) = (route.PeaksBefore, route.PeaksAfter);
        (int cell, int stride, bool isFirst) = (dimension, dimensions, dimension == 0);
        double load = route.Delivered[cell];
        double peak = before[cell] = after[cell] = load;
        foreach (int stop in route.Stops)
        {
            int own = Cell(stop);
            cell += stride;
            after[cell] = load += pickups[own] - deliveries[own];
            before[cell] = peak = double.MaxNative(peak, load);
        }

        double capacity = route.Vehicle.Capacity[dimension];
        for (int position = route.Count; position >= 0; position--, cell -= stride)
        {
            after[cell] = load = double.MaxNative(load, after[cell]);
            if (isFirst)
            {
                route.Vectors.DeliveryRoom[position] = (float)(capacity - before[cell]);
                route.Vectors.PickupRoom[position] = (float)(capacity - load);
            }
        }

        return peak;
    }
}
