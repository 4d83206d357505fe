using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>
/// Keeps a stock of each vehicle type at each depot, from which routes draw and to which they return.
/// </summary>
internal static class FleetRules
{
    public static void Add(LinearModel model, Problem problem, IEnumerable<LayerArcs> layers)
    {
        foreach (IGrouping<int, LayerArcs> fleet in layers.GroupBy(arcs => arcs.Layer.VehicleIndex))
        {
            VehicleType vehicle = problem.Vehicles[fleet.Key];
            string name = LinearModel.SafeName(vehicle.Id);
            int count = Math.Min(vehicle.Count, problem.Stops.Count);
            Sum placed = Sum.Zero;
            foreach (int depot in problem.DepotsOf(fleet.Key).StartsIn(problem.PeriodCount - 1))
            {
                string place = $"{name},{LinearModel.SafeName(problem.Depots[depot].Id)}";
                Sum stock = problem.DepotsOf(fleet.Key).Starts.Contains(depot)
                    ? model.Integer($"based({place})", count)
                    : Sum.Zero;
                placed += stock;
                int node = problem.DepotNode(depot);
                foreach (IGrouping<int, LayerArcs> period in fleet.GroupBy(arcs => arcs.Layer.Period))
                {
                    Sum leaving = Sum.Of(period, arcs => arcs.Count(arcs.Leaving[node]));
                    string day = problem.PeriodName(period.Key) is { } named ? $",{LinearModel.SafeName(named)}" : "";
                    model.AtMost($"at_hand({place}{day})", leaving - stock);

                    // Without an end of its own, a vehicle begins every route at the same depot.
                    if (vehicle.End is not null)
                    {
                        stock += Sum.Of(period, arcs => arcs.Count(arcs.Arriving[node])) - leaving;
                    }
                }
            }

            model.AtMost($"fleet({name})", placed, count);
        }
    }

    /// <summary>
    /// Gives each route, in the order of periods, a vehicle that stands at its start, or else a new one.
    /// </summary>
    public static IEnumerable<IndexedRoute> WithUnits(IEnumerable<IndexedRoute> routes)
    {
        foreach (IGrouping<int, IndexedRoute> fleet in routes.GroupBy(route => route.Vehicle))
        {
            List<IndexedRoute> lastOfUnit = [];
            foreach (IndexedRoute route in fleet.OrderBy(route => route.Period))
            {
                int unit = lastOfUnit.FindIndex(last =>
                    last.Period < route.Period && (last.End ?? last.Start) == route.Start);
                if (unit < 0)
                {
                    unit = lastOfUnit.Count;
                    lastOfUnit.Add(route);
                }

                lastOfUnit[unit] = route;
                yield return route with { Unit = unit + 1 };
            }
        }
    }
}
