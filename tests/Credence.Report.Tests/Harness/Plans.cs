namespace Credence.Report.Tests;

/// <summary>Plans whose figures can be worked out by hand.</summary>
internal static class Plans
{
    /// <summary>
    /// At one unit a minute, van 1 leaves at 07:30, is at the mill (30 east) from 08:00 to 08:10, reaches the school
    /// (40 north) at 08:50, waits for 09:00, and is back (50) at 10:00. Van 2 serves the farm, 30 west. The quarry is
    /// too heavy for any van. The places span −30 to 30 by −40 to 40, so the yard is in the middle of the map.
    /// </summary>
    public const string Village = """
        {"name": "Village", "credibility": 0.5,
         "depots": [{"id": "yard", "x": 0, "y": 0}],
         "vehicles": [{"id": "van", "count": 2, "capacity": {"kg": 100}, "fixedCost": 5, "shift": ["07:00", "12:00"]}],
         "stops": [
           {"id": "mill", "x": 30, "y": 0, "delivery": {"kg": [30, 40, 50]}, "service": 10,
            "window": ["08:00", "08:30"], "details": {"address": "1 Mühlweg", "phone": "0123"}},
           {"id": "school", "x": 30, "y": 40, "delivery": {"kg": 20}, "pickup": {"kg": 70}, "service": 10,
            "window": ["09:00", "09:45"]},
           {"id": "farm", "x": -30, "y": 0, "delivery": {"kg": 25}},
           {"id": "quarry", "x": 0, "y": -40, "delivery": {"kg": 500}}]}
        """;

    /// <summary>The route runs 0.1° east along the equator, and back.</summary>
    public const string Equator = """
        {"depots": [{"id": "port", "lat": 0, "lon": 10}], "vehicles": [{"id": "van"}],
         "stops": [{"id": "market", "lat": 0, "lon": 10.1}]}
        """;

    public static CheckedPlan InVillage() => Check(Village, ["mill", "school"], ["farm"]);

    /// <summary>The routes go to the first vehicle type's units in turn.</summary>
    public static CheckedPlan Check(string json, params string[][] routes) => Check(ProblemFile.Parse(json), routes);

    public static CheckedPlan Check(Problem problem, IEnumerable<string[]> routes) => Checker.Check(
        problem,
        new Plan(routes.Select((stops, index) => new Route(problem.Vehicles[0].Id, stops) { Unit = index + 1 })));

    public static Problem Example(string name) => ProblemFile.Read(Repository.PathOf("examples", name));

    public static CheckedPlan Solved(string example) => Solver.Solve(Example(example), Brief);

    public static SolveOptions Brief => new() { Iterations = 200, Threads = 1 };

    /// <summary>Stops in rows of 200, served in the order of their numbers.</summary>
    public static CheckedPlan Grid(int stops, int perRoute)
    {
        Problem problem = new(
            [new Depot("hub", Place.Xy(100, -5))],
            [new VehicleType("van") { Count = VehicleType.Unlimited, Capacity = perRoute }],
            Enumerable.Range(0, stops).Select(index =>
                new Stop($"s{index}", Place.Xy(index % 200, index / 200)) { Delivery = 1, Service = 2 }));
        return Check(problem, problem.Stops.Select(stop => stop.Id).Chunk(perRoute));
    }
}
