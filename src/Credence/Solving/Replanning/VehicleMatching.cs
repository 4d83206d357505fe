using Credence.Checking;
using Credence.Common;
using Credence.Search.Solutions;

namespace Credence.Solving.Replanning;

/// <summary>
/// Hands a new plan's routes to like vehicles so that the most stops keep the vehicle of an earlier plan. That changes
/// no cost and breaks no rule.
/// </summary>
internal static class VehicleMatching
{
    public static Plan Apply(Problem problem, EarlierPlan earlier, Plan plan)
    {
        // A plan with a wrong name or vehicle is left for the checker to refuse.
        List<Violation> violations = [];
        IndexedRoute[] routes = [.. PlanResolver.Resolve(problem, plan, violations).Select(entry => entry.Route)];
        return violations.Count > 0
            ? plan
            : plan with { Routes = [.. Apply(problem, earlier, routes).Select(route => route.Named(problem))] };
    }

    private static IEnumerable<IndexedRoute> Apply(Problem problem, EarlierPlan earlier, IndexedRoute[] routes)
    {
        ILookup<object, int> likeTypes =
            Enumerable.Range(0, problem.Vehicles.Count).ToLookup(type => KindOf(problem, type));
        int[][] peers = new int[problem.Vehicles.Count][];
        foreach (int[] types in likeTypes.Select(kind => kind.ToArray()))
        {
            Array.ForEach(types, type => peers[type] = types);
        }

        // A vehicle that can move between depots must keep its routes of all periods together.
        return routes
            .GroupBy(route => (Types: peers[route.Vehicle], Period: StaysAtOneDepot(route.Vehicle) ? route.Period : -1))
            .SelectMany(kind => Match(problem, earlier, kind.Key.Types, VehicleNumbering.ByVehicle(kind)))
            .OrderBy(route => (route.Period, route.Vehicle, route.Unit));

        bool StaysAtOneDepot(int type) => problem.DepotsOf(type).StartsIn(period: 1).Length == 1;
    }

    /// <summary>Equal for types that differ only in name and number, as the rows of a fleet table often do.</summary>
    private static object KindOf(Problem problem, int index)
    {
        (VehicleType type, DepotOptions depots) = (problem.Vehicles[index], problem.DepotsOf(index));
        return (
            type with { Id = "like", Count = 1, Skills = [], Start = null, End = null },
            string.Join('\0', type.Skills.Distinct().Order(StringComparer.Ordinal)),
            string.Join(' ', depots.Starts.Order()),
            string.Join(' ', depots.Ends.Order()));
    }

    private static IEnumerable<IndexedRoute> Match(
        Problem problem, EarlierPlan earlier, int[] types, IndexedRoute[][] work)
    {
        OrderedDictionary<(int Type, int Unit), int> columns = [];
        foreach (IndexedRoute route in earlier.Routes)
        {
            if (Array.BinarySearch(types, route.Vehicle) >= 0 && route.Unit <= problem.Vehicles[route.Vehicle].Count)
            {
                columns.TryAdd((route.Vehicle, route.Unit), columns.Count);
            }
        }

        int?[] matched = MaximumMatching.Of(Array.ConvertAll(work, Overlaps), columns.Count);
        HashSet<(int, int)> taken = [.. matched.OfType<int>().Select(column => columns.GetAt(column).Key)];
        using IEnumerator<(int Type, int Unit)> free = types
            .SelectMany(type => Enumerable.Range(1, problem.Vehicles[type].Count), (type, unit) => (type, unit))
            .Where(vehicle => !taken.Contains(vehicle)).GetEnumerator();
        foreach ((IndexedRoute[] own, int? column) in work.Zip(matched))
        {
            (int type, int unit) = column is { } kept ? columns.GetAt(kept).Key
                : free.MoveNext() ? free.Current
                : (own[0].Vehicle, own[0].Unit);
            foreach (IndexedRoute route in own)
            {
                yield return route with { Vehicle = type, Unit = unit };
            }
        }

        (int, int)[] Overlaps(IndexedRoute[] own) =>
        [
            .. own.SelectMany(route => route.Stops)
                .Select(stop => earlier.VehicleOf(stop) is { } was ? columns.IndexOf(was) : -1)
                .Where(column => column >= 0).CountBy(column => column).Select(each => (each.Key, each.Value)),
        ];
    }
}
