namespace Credence.Search.Solutions;

/// <summary>Vehicles of one type are alike, so their numbers are ours to choose.</summary>
internal static class VehicleNumbering
{
    /// <summary>Each vehicle's routes in all periods.</summary>
    public static IndexedRoute[][] ByVehicle(IEnumerable<IndexedRoute> routes) =>
        [.. routes.GroupBy(route => (route.Vehicle, route.Unit)).Select(own => own.ToArray())];

    /// <summary>Sets of routes whose vehicles were numbered apart, now numbered as one fleet.</summary>
    public static IEnumerable<IndexedRoute> Merge(IReadOnlyList<IEnumerable<IndexedRoute>> parts) => Renumber(
        parts.SelectMany(
            (part, index) => part.Select(route => route with { Unit = (index * Limits.Stops) + route.Unit })));

    /// <summary>The routes by type and vehicle, with each type's vehicles counting from 1 without a gap.</summary>
    public static IEnumerable<IndexedRoute> Renumber(IEnumerable<IndexedRoute> routes)
    {
        (int vehicle, int oldUnit, int unit) = (-1, 0, 0);
        foreach (IndexedRoute route in routes.OrderBy(route => route.Vehicle).ThenBy(route => route.Unit))
        {
            unit = route.Vehicle != vehicle ? 1 : route.Unit != oldUnit ? unit + 1 : unit;
            (vehicle, oldUnit) = (route.Vehicle, route.Unit);
            yield return route with { Unit = unit };
        }
    }
}
