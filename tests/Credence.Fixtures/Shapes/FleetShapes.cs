namespace Credence.Fixtures.Shapes;

/// <summary>Fleets that are mixed, or only just enough.</summary>
internal static class FleetShapes
{
    /// <summary>Three sizes with fixed costs. The reference is the best plan that uses one size alone.</summary>
    public static Shape Mixed(int stops, int seed)
    {
        Geography geography = new(seed);
        VehicleType[] fleet = [Size("small", 40, 1), Size("medium", 110, 1.2), Size("large", 300, 1.5)];
        Problem problem = new([Geography.Depot], fleet, geography.Scatter("s", stops, Geography.Depot.Place, 50).Select(
            stop => stop with { Delivery = geography.Skewed(35) }));
        return Shape.FromVariants(problem, [.. fleet.Select(type => problem.With(vehicles: [type]))]);

        VehicleType Size(string id, int capacity, double distanceCost) => Geography.Van with
        {
            Id = id,
            Capacity = capacity,
            DistanceCost = distanceCost,
            FixedCost = Math.Pow(capacity, 1.1) * geography.Between(0.7, 1.3),
        };
    }

    /// <summary>Loads of skewed sizes, planted so that they fill every van exactly.</summary>
    public static Shape FullVehicles(int stops, int seed)
    {
        const int Capacity = 200;
        Geography geography = new(seed);
        Stop[][] routes =
            [.. Geography.Sweep(geography.Scatter("s", stops, Geography.Depot.Place, 50), 10).Select(Fill)];
        VehicleType van = Geography.Van with { Count = routes.Length, Capacity = Capacity };
        return new Shape(
            new Problem([Geography.Depot], [van], geography.Shuffled(routes.SelectMany(route => route))),
            _ => Geography.PlanOf(routes.Select(route => new Route(van.Id, route.Select(stop => stop.Id)))));

        Stop[] Fill(Stop[] route)
        {
            int[] weights = Array.ConvertAll(route, _ => geography.Skewed(30));
            int[] loads = Array.ConvertAll(weights, weight => weight * Capacity / weights.Sum());
            loads[0] += Capacity - loads.Sum();
            return [.. route.Select((stop, index) => stop with { Delivery = loads[index] })];
        }
    }

    /// <summary>
    /// Each vehicle has two skills of six, and little more room and time than its planted route needs.
    /// </summary>
    public static Shape TightSkills(int stops, int seed)
    {
        Geography geography = new(seed);
        (List<VehicleType> fleet, List<Stop[]> routes) = ([], []);
        foreach ((int index, int size) in Geography.Partition(stops, () => geography.Whole(6, 10)).Index())
        {
            int skill = geography.Random.NextInt(6);
            string[] skills = [$"k{skill}", $"k{(skill + geography.Whole(1, 5)) % 6}"];
            Stop[] route = Geography.NearestNeighbourOrder(
                geography.Scatter($"r{index}", size, geography.Around(Geography.Depot.Place, 20), 15));
            (Place at, double clock, int load) = (Geography.Depot.Place, 0, 0);
            foreach (ref Stop stop in route.AsSpan())
            {
                (double begin, int delivery) = (clock + Geography.Distance(at, stop.Place), geography.Whole(1, 28));
                stop = stop with
                {
                    Delivery = delivery,
                    Service = 10,
                    Requires = [geography.Random.Pick<string>(skills)],
                    Window = new TimeWindow(
                        Math.Max(0, begin - geography.Between(0, 45)), begin + geography.Between(1, 45)),
                };
                (at, clock, load) = (stop.Place, begin + 10, load + delivery);
            }

            double home = clock + Geography.Distance(at, Geography.Depot.Place);
            fleet.Add(new VehicleType($"v{index}") { Capacity = load + 8, Skills = skills, Shift = new(0, home + 8) });
            routes.Add(route);
        }

        return new Shape(
            new Problem([Geography.Depot], fleet, geography.Shuffled(routes.SelectMany(route => route))),
            _ => new Plan(fleet.Zip(routes, (type, route) => new Route(type.Id, route.Select(stop => stop.Id)))));
    }
}
