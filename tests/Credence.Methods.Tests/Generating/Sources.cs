namespace Credence.Methods.Tests;

/// <summary>Small problems in the shape of the public benchmark files.</summary>
internal static class Sources
{
    /// <summary>Stops 1, 2, 3… stand 10 apart on a line and want 10, 20, 30…; each depot has two vans.</summary>
    public static Problem Create(int depots, int stops, double capacity = 200) => new(
        Enumerable.Range(0, depots).Select(depot =>
            new Depot($"d{depot}", Place.Xy(0, 10 * depot)) { Window = new(0, 500) }),
        Enumerable.Range(0, depots).Select(depot =>
            new VehicleType($"v{depot}") { Count = 2, Capacity = capacity, Start = $"d{depot}", MaxDuration = 400 }),
        Enumerable.Range(1, stops).Select(stop =>
            new Stop($"{stop}", Place.Xy(10 * stop, 0)) { Delivery = 10 * stop, Service = 8 }));

    public static Problem WithWindows(this Problem problem) =>
        problem.With(stops: problem.Stops.Select(stop => stop with { Window = new(100, 130) }));
}
