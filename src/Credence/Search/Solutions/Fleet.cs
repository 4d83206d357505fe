using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Solutions;

/// <summary>
/// Every vehicle's route in every period, driven or idle. A vehicle comes into being when first needed.
/// </summary>
internal sealed class Fleet(CrispProblem problem)
{
    /// <summary>By type, then unit, then period.</summary>
    private readonly List<WorkingRoute[]>[] units = [.. problem.Vehicles.Select(_ => new List<WorkingRoute[]>())];

    /// <summary>By type and period: no unit before this one is idle.</summary>
    private readonly int[,] firstIdle = new int[problem.Vehicles.Length, problem.Periods];
    private readonly List<WorkingRoute> routes = [];

    /// <summary>By type: how many vehicles may be used. A subproblem gets a share of the whole.</summary>
    public int[] Allowed { get; set; } = [];

    public int RouteCount => routes.Count;

    public WorkingRoute this[int id] => routes[id];

    /// <summary>A vehicle's routes, by period.</summary>
    public WorkingRoute[] RoutesOf(CrispVehicle vehicle, int unit)
    {
        while (units[vehicle.Index].Count <= unit)
        {
            AddUnit(vehicle);
        }

        return units[vehicle.Index][unit];
    }

    /// <summary>The first idle route of a type in a period, or null if all its vehicles are out.</summary>
    public WorkingRoute? FirstIdle(CrispVehicle vehicle, int period)
    {
        ref int first = ref firstIdle[vehicle.Index, period];
        WorkingRoute? idle = IdleFrom(vehicle, period, first);
        first = idle?.Unit ?? Math.Max(first, Allowed[vehicle.Index]);
        return idle;
    }

    /// <summary>
    /// The next idle route that is not just like this one: across periods, vehicles stand at different depots.
    /// </summary>
    public WorkingRoute? NextIdle(WorkingRoute idle) =>
        problem.Periods > 1 && idle.Vehicle.ChoosesDepots && (Before(idle) ?? After(idle)) is not null
            ? IdleFrom(idle.Vehicle, idle.Period, idle.Unit + 1)
            : null;

    public void MarkIdle(WorkingRoute route)
    {
        ref int first = ref firstIdle[route.Vehicle.Index, route.Period];
        first = Math.Min(first, route.Unit);
    }

    /// <summary>The last route that the same vehicle drives before this one.</summary>
    public WorkingRoute? Before(WorkingRoute route) => Nearest(route, -1);

    /// <summary>The first route that the same vehicle drives after this one.</summary>
    public WorkingRoute? After(WorkingRoute route) => Nearest(route, 1);

    private WorkingRoute? Nearest(WorkingRoute route, int step)
    {
        WorkingRoute[] own = units[route.Vehicle.Index][route.Unit];
        for (int period = route.Period + step; period >= 0 && period < own.Length; period += step)
        {
            if (own[period].Count > 0)
            {
                return own[period];
            }
        }

        return null;
    }

    private WorkingRoute? IdleFrom(CrispVehicle vehicle, int period, int firstUnit)
    {
        for (int unit = firstUnit; unit < Allowed[vehicle.Index]; unit++)
        {
            if (RoutesOf(vehicle, unit)[period] is { Count: 0 } idle)
            {
                return idle;
            }
        }

        return null;
    }

    private void AddUnit(CrispVehicle vehicle)
    {
        WorkingRoute[] own = new WorkingRoute[problem.Periods];
        for (int period = 0; period < own.Length; period++)
        {
            own[period] = new WorkingRoute(vehicle, period, problem.Travel[period])
            {
                Id = routes.Count,
                Unit = units[vehicle.Index].Count,
            };
            routes.Add(own[period]);
        }

        units[vehicle.Index].Add(own);
    }
}
