namespace Credence.Tests;

/// <summary>Problems along one straight road with the depot at 0, whose arithmetic can be done in the head.</summary>
internal static class Line
{
    public static readonly Depot Home = new("home", Place.Xy(0, 0));
    public static readonly VehicleType Van = new("van");

    public static Stop At(double x, string id = null) =>
        new(id ?? FormattableString.Invariant($"s{x}"), Place.Xy(x, 0));

    public static Problem With(params Stop[] stops) => With(Van, stops);

    public static Problem With(VehicleType vehicle, params Stop[] stops) => new([Home], [vehicle], stops);

    /// <summary>Checks one route through all the stops, in the order given.</summary>
    public static CheckedPlan InOrder(this Problem problem) =>
        Checker.Check(problem, new Plan([new Route(problem.Vehicles[0].Id, problem.Stops.Select(stop => stop.Id))]));

    public static CheckedPlan Solve(this Problem problem, long iterations = 3_000) =>
        Solver.Solve(problem, new SolveOptions { Iterations = iterations, Threads = 1 });
}
