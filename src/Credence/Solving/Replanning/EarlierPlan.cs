using Credence.Checking;

namespace Credence.Solving.Replanning;

/// <summary>The plan that a search starts from, as far as its names still mean something.</summary>
internal sealed class EarlierPlan
{
    private readonly (int Type, int Unit)?[] vehicles;

    public EarlierPlan(Problem problem, Plan? plan)
    {
        HashSet<int> seen = [];
        Routes = plan is null ? [] : [.. PlanResolver.Resolve(problem, plan, [])
            .Select(entry => entry.Route with { Stops = [.. entry.Route.Stops.Where(seen.Add)] })
            .Where(route => route.Stops.Length > 0)];
        vehicles = new (int, int)?[problem.Stops.Count];
        foreach (IndexedRoute route in Routes)
        {
            Array.ForEach(route.Stops, stop => vehicles[stop] = (route.Vehicle, route.Unit));
        }
    }

    /// <summary>Its routes, with each stop once.</summary>
    public IReadOnlyList<IndexedRoute> Routes { get; }

    /// <summary>The vehicle that served a stop, if any did.</summary>
    public (int Type, int Unit)? VehicleOf(int stop) => vehicles[stop];

    /// <summary>How many of a route's stops another vehicle served.</summary>
    public int CountMoved(IndexedRoute route) =>
        route.Stops.Count(stop => vehicles[stop] is { } was && was != (route.Vehicle, route.Unit));
}
