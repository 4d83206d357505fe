using Credence.Methods.Shared;

namespace Credence.Methods.Tests.Clusters;

/// <summary>Problems and runs for the methods that cluster first.</summary>
internal static class ClusterProblems
{
    public static Stop At(double x, double y = 0, double delivery = 0, double pickup = 0) =>
        new(FormattableString.Invariant($"{x},{y}"), Place.Xy(x, y)) { Delivery = delivery, Pickup = pickup };

    /// <summary>One depot at the origin.</summary>
    public static Problem OneDepot(VehicleType vehicle, params IEnumerable<Stop> stops) =>
        new([new Depot("yard", Place.Xy(0, 0))], [vehicle], stops);

    public static VehicleType Vans(int count, double capacity) => new("van") { Count = count, Capacity = capacity };

    public static MethodRun RunOn(Problem problem, int seed = 1) =>
        new(problem, new SolveOptions { Iterations = 1, Seed = seed }, progress: null, CancellationToken.None);

    public static CheckedPlan Solve(Problem problem, PublishedMethod method, int iterations, int seed = 1) =>
        Solver.Solve(problem, new SolveOptions { Method = method, Iterations = iterations, Seed = seed });

    public static string[] Ids(CheckedRoute route) => [.. route.Visits.Select(visit => visit.Stop.Id)];

    /// <summary>The random problems with coordinates and one period, with a like fleet and no optional stops.</summary>
    public static IEnumerable<Problem> Mixed(bool withWindows) =>
        from seed in Enumerable.Range(0, 300)
        let source = RandomProblems.Create(seed, mostStops: 12)
        where source.Travel.Distance is null && source.Periods.Count == 0
        let model = source.Vehicles[0]
        select source.With(
            vehicles: source.Vehicles.Select(own =>
                model with { Id = own.Id, Count = own.Count, Start = own.Start, End = model.Open ? null : own.End }),
            stops: source.Stops.Select(stop => Plain(stop, withWindows))) with
        {
            Objective = Objective.Cost,
        };

    private static Stop Plain(Stop stop, bool withWindows) => withWindows
        ? stop with { SkipPenalty = null, Requires = [] }
        : new Stop(stop.Id, stop.Place) { Delivery = stop.Delivery, Pickup = stop.Pickup, Service = stop.Service };
}
