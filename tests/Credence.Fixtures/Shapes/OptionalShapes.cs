namespace Credence.Fixtures.Shapes;

/// <summary>Optional stops that pay only together. The reference makes some required, and deletes the rest.</summary>
internal static class OptionalShapes
{
    /// <summary>Required stops near the depot, and far villages. Every other village is worth the drive.</summary>
    public static Shape Villages(int stops, int seed)
    {
        Geography geography = new(seed);
        Stop[] near = geography.Scatter("near", stops / 5, Geography.Depot.Place, 25);
        int[] sizes = Geography.Partition(stops - near.Length, () => geography.Whole(stops / 10, stops / 3));
        Stop[][] villages = [.. sizes.Select(Village)];
        Problem problem =
            new([Geography.Depot], [Geography.Van], geography.Shuffled(villages.SelectMany(each => each).Concat(near)));
        IEnumerable<Stop> paying = villages.Where((_, index) => index % 2 == 0).SelectMany(each => each);
        return Shape.FromVariants(problem, Requiring(problem, paying.Concat(near)));

        Stop[] Village(int size, int index)
        {
            (double distance, double reach) = (geography.Between(150, 400), geography.Between(5, 15));
            double cost = (2 * distance) + (1.5 * reach * Math.Sqrt(size));
            double worth = cost * (index % 2 == 0 ? geography.Between(1.05, 1.4) : geography.Between(0.2, 0.5));
            Place centre = Geography.Towards((double)index / sizes.Length, distance);
            return [.. geography.Scatter($"v{index}", size, centre, reach).Select(
                stop => stop with { SkipPenalty = worth / size })];
        }
    }

    /// <summary>Every stop is optional, and a van pays for itself only when it is nearly full.</summary>
    public static Shape FixedCost(int stops, int seed)
    {
        Geography geography = new(seed);
        int capacity = Math.Min(stops - 5, geography.Whole(25, 60));
        VehicleType van = Geography.Van with { Capacity = capacity, FixedCost = capacity * geography.Between(36, 42) };
        Stop[] orders = [.. geography.Scatter("s", stops, Geography.Depot.Place, 15).Select(
            stop => stop with { Delivery = 1, SkipPenalty = 50 })];
        Problem problem = new([Geography.Depot], [van], orders);
        IEnumerable<Stop> fullVans = orders.OrderBy(stop => Geography.Distance(Geography.Depot.Place, stop.Place))
            .Take(stops - (stops % capacity));
        return Shape.FromVariants(problem, Requiring(problem, fullVans), Requiring(problem, orders));
    }

    private static Problem Requiring(Problem problem, IEnumerable<Stop> stops) =>
        problem.With(stops: stops.Select(stop => stop with { SkipPenalty = null }));
}
