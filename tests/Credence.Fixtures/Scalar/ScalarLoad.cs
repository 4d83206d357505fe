using Credence.Checking;
using Credence.Risk;

namespace Credence.Fixtures;

/// <summary>A vehicle's load in one dimension on one day, moved as a driver would move it, trip by trip.</summary>
internal sealed class ScalarLoad(
    CheckedRoute route,
    string dimension,
    Variate limit,
    double[] room,
    DeliveriesKnown known,
    SimulationOptions options)
{
    private readonly ScalarDraw capacityDraw = new(limit, options);
    private readonly ScalarDraw[] deliveryDraws =
        [.. route.Visits.Select(visit => new ScalarDraw(Variate.Delivery(visit.Stop, dimension), options))];
    private readonly ScalarDraw[] pickupDraws =
        [.. route.Visits.Select(visit => new ScalarDraw(Variate.Pickup(visit.Stop, dimension), options))];
    private readonly double tolerance = Tolerance.Around(limit.High);
    private readonly double[] deliveries = new double[route.Visits.Count];
    private readonly double[] wantedFrom = new double[route.Visits.Count + 1];
    private double capacity;
    private double goods;
    private double collected;
    private double toDeliver;
    private double toCollect;

    public void Load(int run)
    {
        for (int visit = deliveries.Length - 1; visit >= 0; visit--)
        {
            deliveries[visit] = deliveryDraws[visit].In(run);
            wantedFrom[visit] = wantedFrom[visit + 1]
                + (known == DeliveriesKnown.OnArrival ? deliveryDraws[visit].High : deliveries[visit]);
        }

        capacity = capacityDraw.In(run);
        goods = Math.Clamp(capacity - room[0], 0, wantedFrom[0]);
        collected = 0;
    }

    /// <summary>Serves what is possible, and tells whether that was all.</summary>
    public bool Arrive(int visit, int run)
    {
        (toDeliver, toCollect) = (deliveries[visit], pickupDraws[visit].In(run));
        return Serve();
    }

    /// <summary>Unloads, reloads and serves again, and tells whether the stop is now finished.</summary>
    public bool ReturnTo(int visit)
    {
        double forLater = Math.Clamp(capacity - toCollect - room[visit + 1], 0, wantedFrom[visit + 1]);
        goods = Math.Min(capacity, toDeliver + forLater);
        collected = 0;
        return Serve();
    }

    private bool Serve()
    {
        double delivered = double.MinNative(goods, toDeliver);
        goods -= delivered;
        toDeliver -= delivered;
        double taken = double.MinNative(capacity - goods - collected, toCollect);
        collected += taken;
        toCollect -= taken;
        return toDeliver <= tolerance && toCollect <= tolerance;
    }
}
