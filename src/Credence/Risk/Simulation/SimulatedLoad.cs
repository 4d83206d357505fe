using System.Numerics;
using System.Runtime.CompilerServices;
using Credence.Checking;

namespace Credence.Risk;

/// <summary>What a vehicle carries in one dimension, in every run.</summary>
/// <remarks>
/// A stop is first served in full, whether or not that fits. Goods under 0 are then what is still to deliver, and a
/// load over capacity is what is still to collect. Each trip moves a whole capacity of both, so their number is a
/// division and needs no loop.
/// </remarks>
internal sealed class SimulatedLoad(ScenarioSampler scenarios, string dimension, DeliveriesKnown known)
{
    /// <summary>The most trips for one stop, after which the rest is given up: a capacity may be drawn as 0.</summary>
    public const int MostTrips = 100;

    public const int Arrays = 7;

    private readonly Samples capacityDraws = new(scenarios.Runs);
    private readonly Samples deliveryDraws = new(scenarios.Runs);
    private readonly Samples pickupDraws = new(scenarios.Runs);
    private readonly Samples goods = new(scenarios.Runs);
    private readonly Samples collected = new(scenarios.Runs);

    // What a loader would put aboard for the whole route, and for the stops behind. Both add up in one order, so
    // rounding leaves no crumb between them at the last stop.
    private readonly Samples wanted = new(scenarios.Runs);
    private readonly Samples behind = new(scenarios.Runs);

    private SampleView capacity;
    private double tolerance;
    private double[] room = [];

    /// <summary>Loads for the first leg.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(CheckedRoute route, Variate limit, double[] roomForPickups)
    {
        capacity = scenarios.Draw(limit, capacityDraws);
        tolerance = Tolerance.Around(limit.High);
        room = roomForPickups;
        collected.Clear();
        behind.Clear();
        wanted.Clear();
        foreach (Visit visit in route.Visits)
        {
            Variate delivery = Variate.Delivery(visit.Stop, dimension);
            wanted.Add(known == DeliveriesKnown.OnArrival
                ? SampleView.Always(delivery.High, deliveryDraws)
                : scenarios.Draw(delivery, deliveryDraws));
        }

        for (int block = 0; block < goods.Blocks.Length; block++)
        {
            goods.Blocks[block] = Within(capacity[block] - new Vector<double>(room[0]), wanted.Blocks[block]);
        }
    }

    /// <summary>Delivers and collects, and tells whether any run has work left at the stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Serve(Stop stop)
    {
        Variate order = Variate.Delivery(stop, dimension);
        SampleView delivery = scenarios.Draw(order, deliveryDraws);
        SampleView pickup = scenarios.Draw(Variate.Pickup(stop, dimension), pickupDraws);
        (bool loadedHigh, Vector<double> high) = (known == DeliveriesKnown.OnArrival, new(order.High));
        (Vector<double>[] aboard, Vector<double>[] taken, Vector<double>[] done) =
            (goods.Blocks, collected.Blocks, behind.Blocks);
        SampleView limit = capacity;
        Vector<double> mostLeft = Vector<double>.Zero;
        for (int block = 0; block < aboard.Length; block++)
        {
            done[block] += loadedHigh ? high : delivery[block];
            mostLeft = Vector.MaxNative(
                mostLeft, WorkLeft(aboard[block] -= delivery[block], taken[block] += pickup[block], limit[block]));
        }

        return Vector.GreaterThanAny(mostLeft, new Vector<double>(tolerance));
    }

    /// <summary>Raises each run's number of depot trips to what this dimension needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CountTrips(Samples trips)
    {
        for (int block = 0; block < trips.Blocks.Length; block++)
        {
            Vector<double> left =
                WorkLeft(goods.Blocks[block], collected.Blocks[block], capacity[block]) - new Vector<double>(tolerance);
            Vector<double> needed = Vector.MinNative(Vector.Ceiling(left / capacity[block]), new(MostTrips));
            trips.Blocks[block] = Vector.MaxNative(
                trips.Blocks[block], Vector.GreaterThan<double>(left, Vector<double>.Zero) & needed);
        }
    }

    /// <summary>Sets what is aboard for the given leg, once the trips have finished the stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Reload(Samples trips, int leg)
    {
        for (int block = 0; block < trips.Blocks.Length; block++)
        {
            (Vector<double> aboard, Vector<double> taken) = (goods.Blocks[block], collected.Blocks[block]);
            Vector<double> limit = capacity[block];
            Vector<double> movedBefore = (trips.Blocks[block] - Vector<double>.One) * limit;
            Vector<double> lastDelivery = Within(-aboard - movedBefore, limit);
            Vector<double> lastPickup = Within(Overflow(aboard, taken, limit) - movedBefore, limit);

            // The last delivery is off before the last pickup goes on, so the two share their space.
            Vector<double> free = limit - Vector.MaxNative(lastDelivery, lastPickup + new Vector<double>(room[leg]));
            Vector<long> failed = Vector.GreaterThan(trips.Blocks[block], Vector<double>.Zero);
            goods.Blocks[block] =
                Vector.ConditionalSelect(failed, Within(free, wanted.Blocks[block] - behind.Blocks[block]), aboard);
            collected.Blocks[block] = Vector.ConditionalSelect(failed, lastPickup, taken);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> WorkLeft(Vector<double> aboard, Vector<double> taken, Vector<double> limit) =>
        Vector.MaxNative(-aboard, Overflow(aboard, taken, limit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Overflow(Vector<double> aboard, Vector<double> taken, Vector<double> limit) =>
        Vector.MaxNative(aboard, Vector<double>.Zero) + taken - limit;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Within(Vector<double> amount, Vector<double> most) =>
        Vector.ClampNative(amount, Vector<double>.Zero, most);
}
