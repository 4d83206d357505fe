namespace Credence.Fixtures.Shapes;

/// <summary>Matrices that lack roads, or differ by direction.</summary>
public static class MatrixShapes
{
    /// <summary>Only the legs of planted routes have a road, and one in ten of the others.</summary>
    public static Shape Sparse(int stops, int seed)
    {
        Geography geography = new(seed);
        Problem plane = OnPlane(geography, stops);
        Plan planted = Geography.PlanOf(Geography.Sweep(plane.Stops, 20).Select(
            route => new Route(Geography.Van.Id, route.Select(stop => stop.Id))));
        HashSet<(string, string)> legs = [.. planted.Routes.SelectMany(
            route => route.Stops.Prepend(Geography.Depot.Id).Zip(route.Stops.Append(Geography.Depot.Id)))];
        Problem problem = WithMatrix(
            plane.With(vehicles: [plane.Vehicles[0] with { Count = planted.Routes.Count * 4 / 3 }]),
            (from, to, distance) => legs.Contains((from, to)) || geography.Random.Chance(0.1) ? distance : null);
        return new Shape(problem, _ => planted);
    }

    /// <summary>
    /// Roads only to each stop's six nearest and the depot, as when each road has been paid for, and along the routes
    /// of a quick plan.
    /// </summary>
    public static Shape NearestOnly(int stops, int seed)
    {
        Problem plane = OnPlane(new Geography(seed), stops);
        Plan planted = Solver.Solve(plane, new SolveOptions { Iterations = 50 * stops, Threads = 1 }).Plan;
        HashSet<(string, string)> legs =
        [
            .. planted.Routes.SelectMany(route => route.Stops.Zip(route.Stops.Skip(1))),
            .. plane.Stops.SelectMany(from => plane.Stops.OrderBy(to => Geography.Distance(from.Place, to.Place))
                .Take(7).Select(to => (from.Id, to.Id))),
        ];
        Problem problem = WithMatrix(plane, (from, to, distance) =>
            from == Geography.Depot.Id || to == Geography.Depot.Id || legs.Contains((from, to)) ? distance : null);
        return new Shape(problem, _ => planted);
    }

    /// <summary>The legs of a good plan on the plane are direct in one direction. Any other may be a detour.</summary>
    public static Shape OneWay(int stops, int seed)
    {
        Geography geography = new(seed);
        Problem plane = OnPlane(geography, stops);
        Plan planted = Solver.Solve(plane, new SolveOptions { Iterations = 50 * stops, Threads = 1 }).Plan;
        HashSet<(string, string)> legs = [.. planted.Routes.SelectMany(
            route => route.Stops.Prepend(Geography.Depot.Id).Zip(route.Stops.Append(Geography.Depot.Id)))];
        Problem problem = WithMatrix(plane, (from, to, distance) =>
            legs.Contains((from, to)) || geography.Random.Chance(0.4) ? distance : distance + geography.Between(0, 12));
        return new Shape(problem, _ => planted);
    }

    private static Problem OnPlane(Geography geography, int stops) => new(
        [Geography.Depot],
        [Geography.Van with { Capacity = 20 }],
        geography.Scatter("s", stops, Geography.Depot.Place, 50).Select(stop => stop with { Delivery = 1 }));

    private static Problem WithMatrix(Problem plane, Func<string, string, double, double?> road)
    {
        (string Id, Place Place)[] nodes =
            [(Geography.Depot.Id, Geography.Depot.Place), .. plane.Stops.Select(stop => (stop.Id, stop.Place))];
        return plane.With(travel: new Travel
        {
            Locations = [.. nodes.Select(node => node.Id)],
            Distance = new TravelMatrix(nodes.Length, (from, to) => from == to
                ? 0
                : road(nodes[from].Id, nodes[to].Id, Geography.Distance(nodes[from].Place, nodes[to].Place))),
        });
    }
}
