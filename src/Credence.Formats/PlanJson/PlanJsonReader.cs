namespace Credence.Formats;

/// <summary>Reads the decisions and settings of a plan file. Of its figures, only the keys are checked.</summary>
internal static class PlanJsonReader
{
    public static Plan Read(SourceText source, Problem problem)
    {
        JsonValue root = JsonSyntax.Root(source);
        return root.Member("routes") is null && (root.Member("depots") ?? root.Member("vehicles")) is not null
            ? throw source.Fault(WrongFile.ProblemForPlan)
            : root.Guard(plan => ReadPlan(plan, problem));
    }

    private static Plan ReadPlan(JsonValue root, Problem problem)
    {
        JsonFields fields = new(root, PlanKeys.Plan);
        CheckKeys(fields["cost"], PlanKeys.Cost);
        CheckKeysOfEach(fields["unassigned"], PlanKeys.Unassigned);
        CheckKeysOfEach(fields["violations"], PlanKeys.Violation);
        (Route Route, bool HasUnit)[] routes =
        [
            .. fields.Required("routes", "list them, as in [{\"visits\": [\"a\", \"b\"]}]").Items()
                .Select(route => route.Guard(each => ReadRoute(each, problem))),
        ];
        Plan plan = new(WithFreeUnits(routes))
        {
            Credibility = fields["credibility"]?.Number(),
            Ranking = fields["ranking"]?.Choice(Keywords.Rankings),
            Beta = fields["beta"]?.Number(),
            ServiceLevel = fields["serviceLevel"]?.Number(),
            Correlation = fields["correlation"]?.Number(),
        };
        return fields["mode"]?.Guard(mode => plan.InMode(mode.Text())) ?? plan;
    }

    private static (Route Route, bool HasUnit) ReadRoute(JsonValue value, Problem problem)
    {
        JsonFields fields = new(value, PlanKeys.Route);
        CheckKeys(fields["cost"], PlanKeys.Cost);
        string vehicle = fields["vehicle"]?.Name() ?? OnlyVehicle(problem, value);
        (string Stop, double? WaitUntil)[] visits =
            [.. fields.Required("visits", "list the stops' ids in order").Items().Select(ReadVisit)];
        Route route = new(vehicle, visits.Select(visit => visit.Stop))
        {
            Unit = fields["unit"]?.Integer(least: 1) ?? 1,
            Period = fields["period"]?.Name(),
            Start = fields["start"]?.Name(),
            End = fields["end"]?.Name(),
            LeaveAt = fields["leaveAt"]?.Minutes(),
            WaitUntil = visits.Where(visit => visit.WaitUntil is not null).DistinctBy(visit => visit.Stop)
                .ToDictionary(visit => visit.Stop, visit => visit.WaitUntil.GetValueOrDefault()),
        };
        return (route, fields["unit"] is not null);
    }

    private static string OnlyVehicle(Problem problem, JsonValue route) => problem.Vehicles is [VehicleType only]
        ? only.Id
        : throw route.Fault(
            $"\"vehicle\" is missing; give one of {Wording.List(problem.Vehicles.Select(type => type.Id))}.");

    private static (string Stop, double? WaitUntil) ReadVisit(JsonValue visit)
    {
        if (!visit.IsObject)
        {
            return (visit.Name(), null);
        }

        JsonFields fields = new(visit, PlanKeys.Visit);
        return (
            fields.Required("stop", "give the stop's id").Name(),
            fields["waitUntil"]?.Guard(time => Require.NotNegative(time.Minutes(), "")));
    }

    /// <summary>Gives each route that names no unit the first of its type that is free in its period.</summary>
    private static IEnumerable<Route> WithFreeUnits((Route Route, bool HasUnit)[] routes)
    {
        HashSet<(string, string?, int)> named =
        [
            .. routes.Where(each => each.HasUnit)
                .Select(each => (each.Route.Vehicle, each.Route.Period, each.Route.Unit)),
        ];
        Dictionary<(string, string?), int> lastGiven = [];
        foreach ((Route route, bool hasUnit) in routes)
        {
            if (hasUnit)
            {
                yield return route;
                continue;
            }

            int unit = lastGiven.GetValueOrDefault((route.Vehicle, route.Period)) + 1;
            while (named.Contains((route.Vehicle, route.Period, unit)))
            {
                unit++;
            }

            lastGiven[(route.Vehicle, route.Period)] = unit;
            yield return route with { Unit = unit };
        }
    }

    private static void CheckKeysOfEach(JsonValue? list, JsonKind kind)
    {
        foreach (JsonValue item in list?.Items() ?? [])
        {
            CheckKeys(item, kind);
        }
    }

    private static void CheckKeys(JsonValue? value, JsonKind kind)
    {
        if (value is { IsObject: true } figures)
        {
            _ = new JsonFields(figures, kind);
        }
    }
}
