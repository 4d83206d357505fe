namespace Credence.Tests;

/// <summary>Plain capacity problems of any size, with the stops strewn round one depot.</summary>
internal static class Scatter
{
    public static Problem Of(int stops, int seed = 1, bool windows = false)
    {
        var random = new Random(seed);
        return new Problem(
            [new Depot("home", Place.Xy(50, 50))],
            [new VehicleType("van") { Count = VehicleType.Unlimited, Capacity = 100 }],
            Enumerable.Range(1, stops).Select(number =>
            {
                var opens = random.Next(80, 400);
                return new Stop($"s{number}", Place.Xy(100 * random.NextDouble(), 100 * random.NextDouble()))
                {
                    Delivery = random.Next(1, 20),
                    Window = windows ? new TimeWindow(opens, opens + 90) : default,
                };
            }));
    }

    public static string Outline(this CheckedPlan plan) =>
        string.Join(" | ", plan.Plan.Routes.Select(
            route => $"{route.Vehicle} {route.Start} {string.Join(' ', route.Stops)} {route.End}"));
}
