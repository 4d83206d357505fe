namespace Credence.Checking;

/// <summary>
/// Looks up a plan's names, and checks the rules that reach across routes: fleet, depots and repeats.
/// </summary>
internal sealed class PlanResolver(Problem problem, List<Violation> violations)
{
    private readonly Dictionary<(int Vehicle, int Unit), (int Period, int Depot)> lastSeen = [];
    private readonly HashSet<int> visited = [];
    private int routeIndex;

    /// <summary>
    /// The routes that can be priced, each with its position in the plan. An empty route is not driven.
    /// </summary>
    public static IEnumerable<(int Index, IndexedRoute Route)> Resolve(
        Problem problem, Plan plan, List<Violation> violations)
    {
        PlanResolver resolver = new(problem, violations);
        SortedList<int, IndexedRoute> resolved = [];

        // Period by period, since a route begins where the one before it ended.
        foreach ((int index, Route route) in plan.Routes.Index().OrderBy(each => problem.FindPeriod(each.Item.Period)))
        {
            resolver.routeIndex = index;
            if (resolver.Resolve(route) is { } found)
            {
                resolved.Add(index, found);
            }
        }

        return resolved.Select(entry => (entry.Key, entry.Value));
    }

    private IndexedRoute? Resolve(Route route)
    {
        if (route.Stops.Count == 0)
        {
            return null;
        }

        if (problem.FindVehicle(route.Vehicle) is not { } vehicle)
        {
            Report(ViolationKind.UnknownName, $"\"{route.Vehicle}\" is not a vehicle of the problem");
            return null;
        }

        if (problem.FindPeriod(route.Period) is not { } period)
        {
            Report(ViolationKind.UnknownName, route.Period is null
                ? $"the route names no period; give one of {Wording.List(problem.Periods)}"
                : $"\"{route.Period}\" is not a period of the problem");
            return null;
        }

        if (ResolveStops(route) is not { Length: > 0 } stops)
        {
            return null;
        }

        int start = ResolveDepot(route.Start, AllowedStarts(route, vehicle, period), "start");
        int? end = ResolveEnd(route, vehicle, start);
        lastSeen[(vehicle, route.Unit)] = (period, end ?? start);
        return new IndexedRoute(vehicle, route.Unit, period, start, end, stops)
        {
            LeaveAt = route.LeaveAt,
            WaitUntil = route.WaitUntil.Count == 0 ? null : stops.Distinct()
                .Where(stop => route.WaitUntil.ContainsKey(problem.Stops[stop].Id))
                .ToDictionary(stop => stop, stop => route.WaitUntil[problem.Stops[stop].Id]),
        };
    }

    private int[] ResolveStops(Route route)
    {
        List<int> stops = [];
        foreach (string id in route.Stops)
        {
            if (problem.FindStop(id) is not { } stop)
            {
                Report(ViolationKind.UnknownName, $"\"{id}\" is not a stop of the problem", id);
                continue;
            }

            if (!visited.Add(stop))
            {
                Report(ViolationKind.RepeatedStop, $"\"{id}\" is visited more than once", id);
            }

            stops.Add(stop);
        }

        return [.. stops];
    }

    private int[] AllowedStarts(Route route, int vehicle, int period)
    {
        int count = problem.Vehicles[vehicle].Count;
        if (route.Unit > count)
        {
            Report(ViolationKind.Fleet, $"there is no \"{route.Vehicle}\" number {route.Unit}; the fleet has {count}");
        }

        if (lastSeen.TryGetValue((vehicle, route.Unit), out (int Period, int Depot) last))
        {
            if (last.Period < period)
            {
                return [last.Depot];
            }

            Report(
                ViolationKind.Fleet, $"\"{route.Vehicle}\" number {route.Unit} already drives a route in this period");
        }

        return problem.DepotsOf(vehicle).Starts;
    }

    private int? ResolveEnd(Route route, int vehicle, int start)
    {
        if (!problem.Vehicles[vehicle].Open)
        {
            return ResolveDepot(
                route.End, problem.DepotsOf(vehicle).Ends is { Length: > 0 } ends ? ends : [start], "end");
        }

        if (route.End is not null)
        {
            Report(
                ViolationKind.Depot, $"the route ends at \"{route.End}\", but \"{route.Vehicle}\" drives open routes");
        }

        return null;
    }

    private int ResolveDepot(string? id, int[] allowed, string role)
    {
        int? depot = problem.FindDepot(id);
        if (id is not null && depot is null)
        {
            Report(ViolationKind.UnknownName, $"\"{id}\" is not a depot of the problem");
        }
        else if (depot is { } named ? !allowed.Contains(named) : allowed.Length > 1)
        {
            string choices = Wording.List(allowed.Select(each => problem.Depots[each].Id));
            string given = id is null ? "is not given" : $"is \"{id}\"";
            Report(
                ViolationKind.Depot,
                $"the {role} depot {given}; it must be {(allowed.Length > 1 ? "one of " : "")}{choices}");
        }

        return depot ?? allowed[0];
    }

    private void Report(ViolationKind kind, string message, string? stop = null) =>
        violations.Add(new Violation(kind, message) { Route = routeIndex, Stop = stop });
}
