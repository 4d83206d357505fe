using Credence.Methods.Shared;

namespace Credence.Methods.Hgsa;

/// <summary>One vehicle's valid trips, each beginning where the last ended. It never changes.</summary>
internal sealed class Itinerary
{
    public Itinerary(int vehicle, Trip?[] trips)
    {
        (Vehicle, Trips) = (vehicle, trips);
        foreach (Trip? trip in trips)
        {
            Cost += trip?.Cost ?? 0;
        }
    }

    /// <summary>The vehicle type.</summary>
    public int Vehicle { get; }

    /// <summary>By period; null where the vehicle is idle.</summary>
    public Trip?[] Trips { get; }

    public double Cost { get; }

    public int[] StopsIn(int period) => Trips[period]?.Stops ?? [];
}
