using Credence.Methods.Shared;

namespace Credence.Methods.Hgsa;

/// <summary>One vehicle's valid routes, each beginning where the last ended. It never changes.</summary>
internal sealed class VehicleRoutes
{
    public VehicleRoutes(int vehicle, EvaluatedRoute?[] routes)
    {
        (Vehicle, ByPeriod) = (vehicle, routes);
        foreach (EvaluatedRoute? route in routes)
        {
            Cost += route?.Cost ?? 0;
        }
    }

    /// <summary>The vehicle type.</summary>
    public int Vehicle { get; }

    /// <summary>By period; null where the vehicle is idle.</summary>
    public EvaluatedRoute?[] ByPeriod { get; }

    public double Cost { get; }

    public int[] StopsIn(int period) => ByPeriod[period]?.Stops ?? [];
}
