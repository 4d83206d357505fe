using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>In one dimension, on every leg, the deliveries still to make and the pickups made must fit.</summary>
internal readonly struct CapacityRule(CrispProblem problem, int dimension)
{
    private readonly double[] deliveries = InDimension(problem.Deliveries, problem, dimension);
    private readonly double[] pickups = InDimension(problem.Pickups, problem, dimension);

    /// <summary>At which of eight positions the first dimension has room, where there are pickups.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Fits(WorkingRoute route, int first, in FloatStop stop) =>
        Vector256.GreaterThanOrEqual(route.Vectors.DeliveryRoom.At(first), Vector256.Create(stop.Delivery))
        & Vector256.GreaterThanOrEqual(route.Vectors.PickupRoom.At(first), Vector256.Create(stop.Pickup));

    /// <summary>Brings the route's summary of this dimension up to date, and tells whether everything fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Summarise(WorkingRoute route, ref LoadSummary load, bool hasPickups)
    {
        (double[] amounts, double delivered) = (deliveries, 0);
        foreach (int stop in route.Stops)
        {
            delivered += amounts[stop];
        }

        load.Delivered = delivered;
        return (hasPickups ? SummarisePeaks(route, load) : delivered) <= route.Vehicle.Capacity[dimension];
    }

    /// <summary>Whether the stop's load could fit somewhere on the route.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool CouldFit(WorkingRoute route, in LoadSummary load, int stop, bool hasPickups) => hasPickups
        ? PeakWith(load, stop, deliveredAt: 0, collectedAt: route.Count) <= route.Vehicle.Capacity[dimension]
        : load.Delivered + deliveries[stop] <= route.Vehicle.Capacity[dimension];

    /// <summary>Whether it fits at one position, which matters only where there are pickups.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool FitsAt(WorkingRoute route, in LoadSummary load, int position, int stop) =>
        PeakWith(load, stop, position, position) <= route.Vehicle.Capacity[dimension];

    private static double[] InDimension(double[] amounts, CrispProblem problem, int dimension) =>
        problem.Dimensions == 1
            ? amounts
            : [.. Enumerable.Range(0, problem.StopCount).Select(
                stop => amounts[(stop * problem.Dimensions) + dimension])];

    /// <summary>A delivery rides on every leg before its stop, and a pickup on every leg after.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double PeakWith(in LoadSummary load, int stop, int deliveredAt, int collectedAt) => double.MaxNative(
        load.PeaksBefore[deliveredAt] + deliveries[stop], load.PeaksAfter[collectedAt] + pickups[stop]);

    /// <summary>Returns the highest load of all.</summary>
    [MethodImpl(HotPath.Options)]
    private double SummarisePeaks(WorkingRoute route, in LoadSummary summary)
    {
        (int[] nodes, double[] before, double[] after) = (route.Nodes, summary.PeaksBefore, summary.PeaksAfter);
        (double load, int count, bool isFirst) = (summary.Delivered, route.Count, dimension == 0);
        double peak = before[0] = after[0] = load;
        for (int position = 1; position <= count; position++)
        {
            after[position] = load += pickups[nodes[position]] - deliveries[nodes[position]];
            before[position] = peak = double.MaxNative(peak, load);
        }

        double capacity = route.Vehicle.Capacity[dimension];
        for (int position = count; position >= 0; position--)
        {
            after[position] = load = double.MaxNative(load, after[position]);
            if (isFirst)
            {
                route.Vectors.DeliveryRoom[position] = (float)(capacity - before[position]);
                route.Vectors.PickupRoom[position] = (float)(capacity - load);
            }
        }

        return peak;
    }
}
