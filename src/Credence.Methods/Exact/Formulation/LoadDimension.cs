using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>One load dimension at the problem's credibility, stop by stop.</summary>
internal sealed class LoadDimension(Problem problem, string dimension)
{
    public string Name => dimension == "" ? "" : $".{LinearModel.SafeName(dimension)}";

    /// <summary>What each stop is loaded with at the depot.</summary>
    public double[] Delivered { get; } =
        [.. problem.Stops.Select(stop => stop.Delivery[dimension]?.At(problem.Credibility) ?? 0)];

    /// <summary>What each stop leaves aboard: its pickup, and any delivery that it turns out not to want.</summary>
    public double[] Collected { get; } =
    [
        .. problem.Stops.Select(stop =>
            (stop.Pickup[dimension]?.At(problem.Credibility) ?? 0) + Surplus(problem, stop.Delivery[dimension] ?? 0)),
    ];

    public double CapacityOf(VehicleType vehicle) =>
        vehicle.Capacity[dimension]?.At(1 - problem.Credibility) ?? double.PositiveInfinity;

    private static double Surplus(Problem problem, Estimate delivery) =>
        problem is { DeliveriesKnown: DeliveriesKnown.OnArrival, Credibility: > 0.5 }
            ? delivery.At(problem.Credibility) - delivery.At(1 - problem.Credibility)
            : 0;
}
