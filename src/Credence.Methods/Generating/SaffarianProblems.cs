using Credence.Common;

namespace Credence.Methods.Generating;

/// <summary>
/// Section 4.3 of Saffarian, Niksirat and Kazemi (2021): one source a period, with its numbers fuzzified.
/// </summary>
/// <remarks>
/// Every period has a matrix of its own over the same locations: the depots, then the first stop, the second and so on.
/// </remarks>
internal static class SaffarianProblems
{
    private const double MostDeviation = 10;
    private const double Credibility = 0.8;
    private const double FullestFleet = 0.9;

    public static Problem Create(Problem[] sources, int seed)
    {
        RandomNumberGenerator random = new(seed);
        ProblemValidation.RequireCount(sources.Length, 1, Limits.Periods, "sources");
        double[] capacities = [.. sources.Select(CapacityOf)];
        int fleetIndex = sources.Index().MaxBy(source => source.Item.Depots.Count).Index;
        Problem fleetSource = sources[fleetIndex];
        string[] periods = [.. sources.Select((_, period) => Names.Numbered("day", period))];
        Stop[][] stops =
        [
            .. sources.Select((source, period) =>
                StopsOf(source, periods[period], capacities[fleetIndex] / capacities[period], random)),
        ];
        string[] locations =
        [
            .. fleetSource.Depots.Select((_, index) => Names.Numbered("depot", index)),
            .. Enumerable.Range(0, sources.Max(source => source.Stops.Count))
                .Select(index => Names.Numbered("site", index)),
        ];
        Travel[] travel = [.. sources.Select(source => TravelOf(source, locations, fleetSource.Depots.Count, random))];
        return new Problem(
            fleetSource.Depots.Select(
                (depot, index) => new Depot(depot.Id, depot.Place with { Location = locations[index] })),
            Fleet(fleetSource, stops, random),
            stops.SelectMany(day => day),
            travel[0] with { Periods = periods.Zip(travel).Skip(1).ToDictionary() },
            periods)
        {
            Name = Names.Title("saffarian", string.Join(' ', sources.Select(source => source.Name)), seed),
            Credibility = Credibility,
            Ranking = Ranking.Yager1,
        };
    }

    private static double CapacityOf(Problem source, int index) =>
        source is { Periods.Count: 0, Dimensions: [string dimension] }
        && source.Vehicles.All(
            vehicle => vehicle is { Count: > 0 } && vehicle.Capacity[dimension]?.Likely > MostDeviation)
            ? source.Vehicles.Max(vehicle => Likely(source, vehicle.Capacity))
            : throw new InputException(
                $"sources[{index}]",
                "this cannot become a period; give a problem without periods in which every vehicle type has vehicles "
                + "and one capacity above 10, such as one of Cordeau's.");

    private static double Likely(Problem source, Amount amount) => amount[source.Dimensions[0]]?.Likely ?? 0;

    /// <summary>
    /// One fleet serves all periods, so demands are scaled to fill its vehicles as they filled their own.
    /// </summary>
    private static Stop[] StopsOf(Problem source, string period, double scale, RandomNumberGenerator random) =>
    [
        .. source.Stops.Select((stop, index) =>
            new Stop($"{period}-{stop.Id}", stop.Place with { Location = Names.Numbered("site", index) })
            {
                Delivery = Fuzzified(Likely(source, stop.Delivery) * scale, random),
                Periods = [period],
            }),
    ];

    private static Travel TravelOf(Problem source, string[] locations, int depots, RandomNumberGenerator random)
    {
        return new Travel { Locations = locations, Distance = new TravelMatrix(locations.Length, Distance) };

        Estimate? Distance(int from, int to) => from == to ? (Estimate)0
            : Node(from) is { } tail && Node(to) is { } head && source.NetworkIn(0).Between(tail, head) is { } leg
                ? Fuzzified(Math.Round(leg.Distance.Likely, 4), random)
                : null;

        int? Node(int row) => row < source.Depots.Count ? source.DepotNode(row)
            : row >= depots && row - depots < source.Stops.Count ? row - depots
            : null;
    }

    /// <summary>The source's fleet, enlarged where the fuzzified demands would otherwise hardly fit.</summary>
    private static IEnumerable<VehicleType> Fleet(Problem fleetSource, Stop[][] stops, RandomNumberGenerator random)
    {
        Estimate[] capacities =
            [.. fleetSource.Vehicles.Select(vehicle => Fuzzified(Likely(fleetSource, vehicle.Capacity), random))];
        double room = fleetSource.Vehicles
            .Zip(capacities, (vehicle, capacity) => vehicle.Count * capacity.At(1 - Credibility))
            .Sum();
        double load = stops.Max(day => day.Sum(stop => stop.Delivery[""].GetValueOrDefault().At(Credibility)));
        double growth = Math.Max(1, load / (FullestFleet * room));
        return fleetSource.Vehicles.Zip(capacities, (vehicle, capacity) => new VehicleType(vehicle.Id)
        {
            Count = (int)Math.Ceiling(vehicle.Count * growth),
            Capacity = capacity,
            Start = vehicle.Start,
            End = DepotChoice.Any,
        });
    }

    private static Estimate Fuzzified(double likely, RandomNumberGenerator random) => new(
        Math.Min(likely, Math.Round(random.Between(Math.Max(0, likely - MostDeviation), likely), 2)),
        likely,
        Math.Max(likely, Math.Round(random.Between(likely, likely + MostDeviation), 2)));
}
