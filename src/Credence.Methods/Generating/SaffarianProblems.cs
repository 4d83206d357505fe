namespace Credence.Methods.Generating;

/// <summary>
/// Section 4.3 of Saffarian, Niksirat and Kazemi (2021): one source a period, with its numbers blurred.
/// </summary>
/// <remarks>
/// Every period has a matrix of its own over the same locations: the depots, then the first stop, the second and so on.
/// </remarks>
internal static class SaffarianProblems
{
    private const double Blur = 10;
    private const double Credibility = 0.8;
    private const double FullestFleet = 0.9;

    public static Problem Create(Problem[] sources, Draws draws)
    {
        ProblemValidation.RequireCount(sources.Length, 1, Limits.Periods, "sources");
        double[] capacities = [.. sources.Select(CapacityOf)];
        int homeIndex = sources.Index().MaxBy(source => source.Item.Depots.Count).Index;
        Problem home = sources[homeIndex];
        string[] periods = [.. sources.Select((_, period) => Names.Numbered("day", period))];
        Stop[][] stops =
        [
            .. sources.Select((source, period) =>
                StopsOf(source, periods[period], capacities[homeIndex] / capacities[period], draws)),
        ];
        string[] locations =
        [
            .. home.Depots.Select((_, index) => Names.Numbered("depot", index)),
            .. Enumerable.Range(0, sources.Max(source => source.Stops.Count))
                .Select(index => Names.Numbered("site", index)),
        ];
        Travel[] travel = [.. sources.Select(source => TravelOf(source, locations, home.Depots.Count, draws))];
        return new Problem(
            home.Depots.Select((depot, index) => new Depot(depot.Id, depot.Place with { Location = locations[index] })),
            Fleet(home, stops, draws),
            stops.SelectMany(day => day),
            travel[0] with { Periods = periods.Zip(travel).Skip(1).ToDictionary() },
            periods)
        {
            Name = Names.Title("saffarian", string.Join(' ', sources.Select(source => source.Name)), draws),
            Credibility = Credibility,
            Ranking = Ranking.Yager1,
        };
    }

    private static double CapacityOf(Problem source, int index) =>
        source is { Periods.Count: 0, Dimensions: [string dimension] }
        && source.Vehicles.All(vehicle => vehicle is { Count: > 0 } && vehicle.Capacity[dimension]?.Likely > Blur)
            ? source.Vehicles.Max(vehicle => Likely(source, vehicle.Capacity))
            : throw new InputException(
                $"sources[{index}]",
                "this cannot become a period; give a problem without periods in which every vehicle type has vehicles "
                + "and one capacity above 10, such as one of Cordeau's.");

    private static double Likely(Problem source, Amount amount) => amount[source.Dimensions[0]]?.Likely ?? 0;

    /// <summary>
    /// One fleet serves all periods, so demands are scaled to fill its vehicles as they filled their own.
    /// </summary>
    private static Stop[] StopsOf(Problem source, string period, double scale, Draws draws) =>
    [
        .. source.Stops.Select((stop, index) =>
            new Stop($"{period}-{stop.Id}", stop.Place with { Location = Names.Numbered("site", index) })
            {
                Delivery = Blurred(Likely(source, stop.Delivery) * scale, draws),
                Periods = [period],
            }),
    ];

    private static Travel TravelOf(Problem source, string[] locations, int depots, Draws draws)
    {
        return new Travel { Locations = locations, Distance = new TravelMatrix(locations.Length, Distance) };

        Estimate? Distance(int from, int to) => from == to ? (Estimate)0
            : Node(from) is { } tail && Node(to) is { } head && source.NetworkIn(0).Between(tail, head) is { } leg
                ? Blurred(Math.Round(leg.Distance.Likely, 4), draws)
                : null;

        int? Node(int row) => row < source.Depots.Count ? source.DepotNode(row)
            : row >= depots && row - depots < source.Stops.Count ? row - depots
            : null;
    }

    /// <summary>The source's fleet, enlarged where the blurred demands would otherwise hardly fit.</summary>
    private static IEnumerable<VehicleType> Fleet(Problem home, Stop[][] stops, Draws draws)
    {
        Estimate[] capacities = [.. home.Vehicles.Select(vehicle => Blurred(Likely(home, vehicle.Capacity), draws))];
        double room = home.Vehicles
            .Zip(capacities, (vehicle, capacity) => vehicle.Count * capacity.At(1 - Credibility))
            .Sum();
        double load = stops.Max(day => day.Sum(stop => stop.Delivery[""].GetValueOrDefault().At(Credibility)));
        double growth = Math.Max(1, load / (FullestFleet * room));
        return home.Vehicles.Zip(capacities, (vehicle, capacity) => new VehicleType(vehicle.Id)
        {
            Count = (int)Math.Ceiling(vehicle.Count * growth),
            Capacity = capacity,
            Start = vehicle.Start,
            End = DepotChoice.Any,
        });
    }

    private static Estimate Blurred(double likely, Draws draws) => new(
        Math.Min(likely, Math.Round(draws.Between(Math.Max(0, likely - Blur), likely), 2)),
        likely,
        Math.Max(likely, Math.Round(draws.Between(likely, likely + Blur), 2)));
}
