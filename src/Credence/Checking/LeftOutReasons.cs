namespace Credence.Checking;

/// <summary>Says why each stop left out is left out, by trying it alone on every vehicle.</summary>
internal sealed class LeftOutReasons(Problem problem, IReadOnlyList<CheckedRoute> routes)
{
    private readonly QuickestWays quickestWays = new(problem);
    private readonly Dictionary<(int Vehicle, int Period), int> inUse =
        routes.CountBy(route => (route.Resolved.Vehicle, route.Resolved.Period)).ToDictionary();

    private string AtLevel => problem.HasEstimates ? $" at credibility {Wording.Exact(problem.Credibility)}" : "";

    /// <summary>Every route that could serve just this stop, as far as skills, periods and depots go.</summary>
    public static IEnumerable<ResolvedRoute> RoutesAlone(Problem problem, int stop) =>
        from vehicle in Enumerable.Range(0, problem.Vehicles.Count)
        let type = problem.Vehicles[vehicle]
        where type.Count > 0 && type.HasSkillsFor(problem.Stops[stop])
        from period in Enumerable.Range(0, problem.PeriodCount)
        where problem.Stops[stop].AllowsPeriod(problem.PeriodName(period))
        let depots = problem.DepotsOf(vehicle)
        from start in depots.StartsIn(period)
        from end in depots.Ends.DefaultIfEmpty(start)
        select new ResolvedRoute(vehicle, 1, period, start, type.Open ? null : end, [stop]);

    public IEnumerable<UnassignedStop> Explain() =>
        Enumerable.Range(0, problem.Stops.Count)
            .Except(routes.SelectMany(route => route.Resolved.Stops))
            .Select(Explain);

    private UnassignedStop Explain(int index)
    {
        Stop stop = problem.Stops[index];
        IEnumerable<ResolvedRoute> alone = RoutesAlone(problem, index);
        IEnumerable<ResolvedRoute> workable =
            alone.Where(route => !RouteRules.Breaches(new RouteWalk(problem, route, problem.Credibility)).Any());
        (UnassignedReason reason, string message) = workable.Any() ? Passed(stop, workable) : Unworkable(stop, alone);
        return new UnassignedStop(stop, reason, message);
    }

    private (UnassignedReason, string) Passed(Stop stop, IEnumerable<ResolvedRoute> workable)
    {
        if (stop.SkipPenalty is { } penalty)
        {
            return Skipped(penalty);
        }

        // A vehicle that drives in another period may stand at the wrong depot, so only its own starts count.
        ResolvedRoute? idle = workable.FirstOrDefault(route =>
            problem.DepotsOf(route.Vehicle).Starts.Contains(route.Start)
            && Enumerable.Range(0, problem.PeriodCount).Sum(period => inUse.GetValueOrDefault((route.Vehicle, period)))
                < problem.Vehicles[route.Vehicle].Count);
        return idle is null
            ? (UnassignedReason.FleetFull,
                $"could be served on its own, but the fleet is full in this plan{AtLevel}; "
                + $"another \"{problem.Vehicles[workable.First().Vehicle].Id}\" could take it")
            : (UnassignedReason.NotPlanned,
                $"is on no route, though an idle \"{problem.Vehicles[idle.Vehicle].Id}\" could serve it");
    }

    private (UnassignedReason, string) Unworkable(Stop stop, IEnumerable<ResolvedRoute> alone)
    {
        RouteWalk[] walks = [.. alone.Select(route => quickestWays.CanDiffer(route.Period)
            ? new RouteWalk(problem, route, problem.Credibility, quickestWays.For(route))
            : new RouteWalk(problem, route, problem.Credibility))];
        if (walks.Length == 0)
        {
            return problem.Vehicles.Any(vehicle => vehicle.Count > 0)
                ? (UnassignedReason.Skills, $"requires {Wording.List(stop.Requires)}, which no one vehicle has")
                : (UnassignedReason.FleetFull, "has no vehicle to serve it: every count is 0");
        }

        // The vehicles that get furthest through the rules tell the planner most.
        IGrouping<ViolationKind?, RouteWalk> closest = walks
            .GroupBy(walk => RouteRules.Breaches(walk).FirstOrDefault()?.Kind)
            .OrderByDescending(group => HowFar(group.Key))
            .First();
        return closest.Key switch
        {
            null when stop.SkipPenalty is { } penalty => Skipped(penalty),
            null => (UnassignedReason.NoDirectTrip,
                "can be served only by way of other stops, and no route of this plan has a place for it"),
            ViolationKind.Capacity => (UnassignedReason.Capacity, TooLarge([.. closest])),
            ViolationKind.NoRoad => (UnassignedReason.NoRoad, "has no road to it from a depot, or none back"),
            ViolationKind.Window => (UnassignedReason.Window,
                $"must begin by {Wording.Time(stop.LatestBegin)}; no vehicle can be there before "
                + $"{Wording.Time(closest.Min(walk => walk.Timetable.EarliestTime(1)))}{AtLevel}"),
            ViolationKind.Duration => (UnassignedReason.Duration, EvenAlone(closest)),
            ViolationKind.Distance => (UnassignedReason.Distance, EvenAlone(closest)),
            _ => (UnassignedReason.Hours, EvenAlone(closest)),
        };
    }

    /// <summary>The place of a first breach among the rules, in the order in which they are tested.</summary>
    private static int HowFar(ViolationKind? breach) => breach switch
    {
        ViolationKind.Capacity => 0,
        { } later => (int)later,
        null => int.MaxValue,
    };

    private static (UnassignedReason, string) Skipped(double penalty) =>
        (UnassignedReason.Skipped, $"is optional; this plan pays its skip penalty of {Wording.Figure(penalty)}");

    private string EvenAlone(IEnumerable<RouteWalk> walks)
    {
        RouteWalk quickest = walks.OrderBy(walk => walk.Timetable.ShortestDuration).First();
        return $"is out of reach{AtLevel}: even with no other stop, {RouteRules.Breaches(quickest).First().Message}";
    }

    private string TooLarge(RouteWalk[] walks)
    {
        foreach (string dimension in problem.Dimensions)
        {
            double needed = walks[0].Loads(dimension).Max();
            double largest = walks.Max(walk => walk.Capacity(dimension) ?? double.PositiveInfinity);
            if (Tolerance.Exceeds(needed, largest))
            {
                string suited = walks[0].Stops[0].Requires.Count > 0 ? " with its skills" : "";
                return $"needs {Wording.Quantity(needed, dimension)}{AtLevel}; "
                    + $"the largest vehicle{suited} takes {Wording.Figure(largest)}";
            }
        }

        IEnumerable<string> needs =
            problem.Dimensions.Select(each => Wording.Quantity(walks[0].Loads(each).Max(), each));
        return $"needs {string.Join(" and ", needs)}{AtLevel}; no one vehicle takes all of that";
    }
}
