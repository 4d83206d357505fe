namespace Credence.Methods.Shared;

/// <summary>Finds the rules that a problem uses, so that a method can refuse by name those that it lacks.</summary>
internal static class RulesInUse
{
    /// <summary>The papers' problems have a few hundred stops, and their methods hold a value for each pair.</summary>
    public const int MostStops = 2_000;

    private static readonly (Rule Rule, string Name, Func<Problem, bool> IsUsed)[] All =
    [
        (Rule.SeveralDepots, "several depots", problem => problem.Depots.Count > 1),
        (Rule.MixedFleet, "a mixed fleet", problem => problem.Vehicles.DistinctBy(Traits).Count() > 1),
        (Rule.ChosenStart, "a choice of start depot", problem => AnyDepots(problem, each => each.Starts.Length > 1)),
        (Rule.ChosenEnd, "a choice of end depot", problem => AnyDepots(problem, each => each.Ends.Length > 1)),
        (Rule.OtherEnd, "an end depot other than the start", problem =>
            AnyDepots(problem, each => each.Ends.Length == 1 && !each.Ends.SequenceEqual(each.Starts))),
        (Rule.OpenRoutes, "open routes", problem => problem.Vehicles.Any(type => type.Open)),
        (Rule.Periods, "periods", problem => problem.PeriodCount > 1),
        (Rule.ChosenPeriod, "a choice of period", problem =>
            problem.PeriodCount > 1 && problem.Stops.Any(stop => stop.Periods.Count != 1)),
        (Rule.Pickups, "pickups", problem => problem.Stops.Any(stop => HasPickup(problem, stop))),
        (Rule.SeveralDimensions, "several load dimensions", problem => problem.Dimensions.Count > 1),
        (Rule.HardWindows, "hard windows", problem => problem.Stops.Any(stop => double.IsFinite(stop.LatestBegin))),
        (Rule.SoftWindows, "soft windows", problem =>
            problem.Stops.Any(stop => stop.EarlyPenalty > 0 || stop.LatePenalty > 0)),
        (Rule.Hours, "shifts or depot hours", problem =>
            problem.Depots.Any(depot => depot.Window.To is not null)
            || problem.Vehicles.Any(type => type.Shift.To is not null)),
        (Rule.RouteLimits, "a longest duration or distance", problem =>
            problem.Vehicles.Any(type => (type.MaxDuration ?? type.MaxDistance) is not null)),
        (Rule.DurationCost, "a cost of duration", problem => problem.Vehicles.Any(type => type.DurationCost > 0)),
        (Rule.Skills, "skills", problem => problem.Stops.Any(stop => stop.Requires.Count > 0)),
        (Rule.OptionalStops, "optional stops", problem => problem.Stops.Any(stop => stop.SkipPenalty is not null)),
        (Rule.MissingRoads, "missing roads", HasMissingRoad),
        (Rule.NoCoordinates, "a matrix in place of coordinates", problem =>
            Networks(problem).Any(network => network.Geometry == Geometry.Matrix)),
        (Rule.FewestVehicles, "the objective \"vehicles\"", problem => problem.Objective == Objective.Vehicles),
    ];

    private static readonly RiskMode[] RiskModes =
    [
        new("serviceLevel", "a service level", "plan for a service level", options => options.ServiceLevel is not null),
        new("minimize", "the expected cost as its aim", "minimise the expected cost",
            options => options.MinimizeExpectedCost),
    ];

    /// <summary>For a method that handles every rule, but plans by credibility alone.</summary>
    /// <exception cref="InputException">The options ask for pooled risk.</exception>
    public static void RequireNoRiskMode(SolveOptions options, string method)
    {
        if (Array.Find(RiskModes, mode => mode.IsUsed(options)) is { } used)
        {
            throw new InputException(
                used.Place, $"the {method} method cannot {used.Task}; plan by credibility, or use the default method.");
        }
    }

    /// <exception cref="InputException">The problem or the options need more than the method handles.</exception>
    public static void RequireOnly(Rule handled, Problem problem, SolveOptions options, string method)
    {
        string?[] requests =
        [
            problem.Stops.Count > MostStops ? $"more than {MostStops} stops" : null,
            .. RiskModes.Where(mode => mode.IsUsed(options)).Select(mode => mode.Name),
            options.Initial is null ? null : "an initial plan",
        ];
        IEnumerable<string> rules = All
            .Where(each => requests[0] is null && !handled.HasFlag(each.Rule) && each.IsUsed(problem))
            .Select(each => each.Name);
        if (requests.OfType<string>().Concat(rules).ToArray() is { Length: > 0 } lacking)
        {
            throw new InputException(
                "method", $"{method} cannot plan with {string.Join(", ", lacking)}; use the default method.");
        }
    }

    private static object Traits(VehicleType type) => (
        type.Capacity, type.Shift, type.MaxDuration, type.MaxDistance, type.FixedCost, type.DistanceCost,
        type.DurationCost, type.Open, string.Join('\0', type.Skills));

    private static bool AnyDepots(Problem problem, Func<DepotOptions, bool> test) =>
        Enumerable.Range(0, problem.Vehicles.Count).Select(problem.DepotsOf).Any(test);

    private static bool HasPickup(Problem problem, Stop stop) =>
        stop.Pickup.Dimensions.Any(dimension => stop.Pickup[dimension]?.High > 0)
        || (problem.DeliveriesKnown == DeliveriesKnown.OnArrival && !stop.Delivery.IsExact);

    private static IEnumerable<Network> Networks(Problem problem) =>
        Enumerable.Range(0, problem.PeriodCount).Select(problem.NetworkIn);

    private static bool HasMissingRoad(Problem problem) => Networks(problem).Index().Any(each =>
    {
        string? period = problem.PeriodName(each.Index);
        int[] stops = [.. Enumerable.Range(0, problem.Stops.Count).Where(at => problem.Stops[at].AllowsPeriod(period))];
        int[] nodes = [.. stops, .. Enumerable.Range(problem.Stops.Count, problem.Depots.Count)];
        return each.Item.Geometry == Geometry.Matrix && stops.Any(stop =>
            nodes.Any(node => each.Item.Between(stop, node) is null || each.Item.Between(node, stop) is null));
    });

    private sealed record RiskMode(string Place, string Name, string Task, Func<SolveOptions, bool> IsUsed);
}
