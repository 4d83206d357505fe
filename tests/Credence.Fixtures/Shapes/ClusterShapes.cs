namespace Credence.Fixtures.Shapes;

/// <summary>Stops that are dense in places and thin between. The reference plans the parts one at a time.</summary>
internal static class ClusterShapes
{
    /// <summary>Far towns of skewed sizes, each a whole number of van loads.</summary>
    public static Shape Towns(int stops, int seed)
    {
        Geography geography = new(seed);
        int capacity = stops < 100 ? 10 : 25;
        int[] sizes = Geography.Partition(stops, () => capacity * geography.Skewed(stops / capacity / 3));
        return InParts(geography, capacity, [.. sizes.Select((size, index) =>
            geography.Scatter(
                $"t{index}", size, geography.Around(Geography.Depot.Place, 200), geography.Between(2, 10)))]);
    }

    /// <summary>A dense city, and a few farms strewn far round it.</summary>
    public static Shape RemoteStops(int stops, int seed)
    {
        Geography geography = new(seed);
        int farms = Math.Max(5, stops / 10);
        return InParts(geography, capacity: 15,
        [
            geography.Scatter("city", stops - farms, Geography.Depot.Place, 5),
            geography.Scatter("farm", farms, Geography.Depot.Place, 200),
        ]);
    }

    private static Shape InParts(Geography geography, int capacity, Stop[][] parts)
    {
        parts = [.. parts.Select(part => part.Select(stop => stop with { Delivery = 1 }).ToArray())];
        VehicleType van = Geography.Van with { Capacity = capacity };
        Problem problem = new([Geography.Depot], [van], geography.Shuffled(parts.SelectMany(each => each)));
        return new Shape(
            problem, solve => Geography.PlanOf(parts.SelectMany(part => solve(problem.With(stops: part)).Plan.Routes)));
    }
}
