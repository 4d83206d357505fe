namespace Credence.Fixtures;

/// <summary>
/// Small seeded problems that mix every rule, sized so that rules often bind yet most stops can be served.
/// </summary>
public static class RandomProblems
{
    /// <summary>A problem with from half of <paramref name="mostStops"/> stops to all of them.</summary>
    public static Problem Create(int seed, int mostStops) => new Mix(new RandomValues(seed)).Create(mostStops);

    /// <summary>
    /// Each rule is off for a whole problem now and then, since the search has a path for every such mix.
    /// </summary>
    private sealed class Mix(RandomValues random)
    {
        private static readonly string[] Skills = ["cold", "lift"];

        private readonly string[] depotIds = new[] { "north", "south", "west" }[..random.OneOf(1, 1, 2, 2, 3)];
        private readonly string[] periods = new[] { "mon", "tue", "wed" }[..random.OneOf(0, 0, 0, 0, 1, 2, 2, 3)];
        private readonly string[] dimensions =
            random.OneOf<string[]>([], [""], [""], [""], ["kg"], ["kg", "m3"], ["kg", "m3"]);
        private readonly bool uncertain = random.Chance(0.7);
        private readonly bool timed = random.Chance(0.75);
        private readonly double windowShare = random.OneOf(0, 0.4, 0.7, 1);
        private readonly double softShare = random.OneOf(0, 0, 0.4, 0.8);
        private readonly double pickupShare = random.OneOf(0, 0.4, 0.8);
        private readonly double accessShare = random.OneOf(0, 0.8);
        private readonly double optionalShare = random.OneOf(0, 0, 0.3, 0.6);
        private readonly double skillShare = random.OneOf(0, 0, 0.3);

        public Problem Create(int mostStops)
        {
            RandomTravel travel = new(random, uncertain);
            Depot[] depots = [.. depotIds.Select(id => new Depot(id, travel.NextPlace()) { Window = Hours(0.4) })];
            VehicleType[] vehicles =
                [.. new[] { "van", "truck", "bike" }[..random.OneOf(1, 1, 2, 2, 3)].Select(Vehicle)];
            string[] offered = [.. vehicles.SelectMany(vehicle => vehicle.Skills).Distinct()];
            Stop[] stops =
            [
                .. Enumerable.Range(1, random.Whole((mostStops + 1) / 2, mostStops))
                    .Select(number => WithWindow(Stop($"s{number}", travel.NextPlace(), offered))),
            ];
            return new Problem(depots, vehicles, stops, travel.Create(periods), periods)
            {
                Name = "random",
                Credibility = random.OneOf(0.2, 0.5, 0.65, 0.8, 0.8, 0.95, 1),
                Objective = random.Chance(0.3) ? Objective.Vehicles : Objective.Cost,
                Ranking = random.OneOf(Enum.GetValues<Ranking>()),
                Beta = random.OneOf(0, 0.3, 0.8, 1),
                DeliveriesKnown = random.OneOf(Enum.GetValues<DeliveriesKnown>()),
            };
        }

        private VehicleType Vehicle(string id, int index)
        {
            bool open = random.Chance(0.2);
            return new VehicleType(id)
            {
                Count = index > 0 && random.Chance(0.05) ? 0 : random.OneOf(1, 1, 2, 2, 3, VehicleType.Unlimited),
                Capacity = Amount(index == 0 ? 1 : 0.9, 20, 45),
                Skills = skillShare > 0 && random.Chance(0.6) ? random.SomeOf(Skills) : [],
                Start = Depots(),
                End = open || random.Chance(0.45) ? null : Depots(),
                Open = open,
                Shift = Hours(0.3),
                MaxDuration = timed ? random.Maybe(0.35, 70, 160) : null,
                MaxDistance = random.Maybe(0.25, 55, 120),
                FixedCost = random.Maybe(0.5, 5, 50) ?? 0,
                DistanceCost = random.OneOf(1, 1, 1, 1, 0.5, 1.5, 2, 0),
                DurationCost = timed ? random.OneOf(0, 0, 0, 0.2, 1) : 0,
            };
        }

        private Stop Stop(string id, Place place, string[] offered) => new(id, place)
        {
            Delivery = Amount(0.85, 1, 16),
            Pickup = Amount(pickupShare, 1, 16),
            Service = random.Around(random.Maybe(0.7, 1, 12) ?? 0, uncertain),
            Access = random.Around(random.Maybe(accessShare, 1, 12) ?? 0, uncertain),
            SkipPenalty = random.Maybe(optionalShare, 0, 70),
            Requires = offered.Length > 0 && random.Chance(skillShare) ? [random.OneOf(offered)] : [],
            Periods = periods.Length > 0 && random.Chance(0.7) ? random.SomeOf(periods) : [],
        };

        private Stop WithWindow(Stop stop)
        {
            if (!timed || !random.Chance(windowShare))
            {
                return stop;
            }

            double opens = random.Number(30, 140);
            double? latePenalty = Penalty();
            return stop with
            {
                Window = new TimeWindow(
                    random.Chance(0.85) ? opens : null, random.Chance(0.85) ? opens + random.Number(0, 45) : null),
                EarlyPenalty = Penalty(),
                LatePenalty = latePenalty,
                MaxLate = latePenalty is null ? null : random.Maybe(0.5, 0, 25),
            };
        }

        private double? Penalty() => random.Chance(softShare) ? random.OneOf(0, 0.1, 0.5, 1, 3) : null;

        private DepotChoice Depots() =>
            random.Chance(0.35) ? DepotChoice.Any : DepotChoice.OneOf(random.SomeOf(depotIds));

        private TimeWindow Hours(double share) =>
            timed && random.Chance(share)
                ? new TimeWindow(random.Maybe(0.6, 0, 45), random.Maybe(0.8, 130, 240))
                : default;

        private Amount Amount(double share, int least, int most)
        {
            (string Name, Estimate Value)[] parts =
            [
                .. dimensions.Where(_ => random.Chance(share))
                    .Select(name => (name, random.Around(random.Number(least, most), uncertain))),
            ];
            return parts is [("", var plain)] ? plain : Credence.Amount.Of(parts);
        }
    }
}
