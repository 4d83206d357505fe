namespace Credence.Testing;

/// <summary>
/// Small seeded problems that mix every rule, sized so that rules often bind yet most stops can be served.
/// </summary>
internal static class RandomProblems
{
    /// <summary>A problem with from half of <paramref name="mostStops"/> stops to all of them.</summary>
    public static Problem Create(int seed, int mostStops) => new Mix(new Dice(seed)).Create(mostStops);

    /// <summary>
    /// Each rule is off for a whole problem now and then, since the search has a path for every such mix.
    /// </summary>
    private sealed class Mix(Dice dice)
    {
        private static readonly string[] Skills = ["cold", "lift"];

        private readonly string[] depotIds = new[] { "north", "south", "west" }[..dice.OneOf(1, 1, 2, 2, 3)];
        private readonly string[] periods = new[] { "mon", "tue", "wed" }[..dice.OneOf(0, 0, 0, 0, 1, 2, 2, 3)];
        private readonly string[] dimensions =
            dice.OneOf<string[]>([], [""], [""], [""], ["kg"], ["kg", "m3"], ["kg", "m3"]);
        private readonly bool uncertain = dice.Chance(0.7);
        private readonly bool timed = dice.Chance(0.75);
        private readonly double windowShare = dice.OneOf(0, 0.4, 0.7, 1);
        private readonly double softShare = dice.OneOf(0, 0, 0.4, 0.8);
        private readonly double pickupShare = dice.OneOf(0, 0.4, 0.8);
        private readonly double accessShare = dice.OneOf(0, 0.8);
        private readonly double optionalShare = dice.OneOf(0, 0, 0.3, 0.6);
        private readonly double skillShare = dice.OneOf(0, 0, 0.3);

        public Problem Create(int mostStops)
        {
            RandomTravel travel = new(dice, uncertain);
            Depot[] depots = [.. depotIds.Select(id => new Depot(id, travel.NextPlace()) { Window = Hours(0.4) })];
            VehicleType[] vehicles = [.. new[] { "van", "truck", "bike" }[..dice.OneOf(1, 1, 2, 2, 3)].Select(Vehicle)];
            string[] offered = [.. vehicles.SelectMany(vehicle => vehicle.Skills).Distinct()];
            Stop[] stops =
            [
                .. Enumerable.Range(1, dice.Whole((mostStops + 1) / 2, mostStops))
                    .Select(number => WithWindow(Stop($"s{number}", travel.NextPlace(), offered))),
            ];
            return new Problem(depots, vehicles, stops, travel.Create(periods), periods)
            {
                Name = "random",
                Credibility = dice.OneOf(0.2, 0.5, 0.65, 0.8, 0.8, 0.95, 1),
                Objective = dice.Chance(0.3) ? Objective.Vehicles : Objective.Cost,
                Ranking = dice.OneOf(Enum.GetValues<Ranking>()),
                Beta = dice.OneOf(0, 0.3, 0.8, 1),
                DeliveriesKnown = dice.OneOf(Enum.GetValues<DeliveriesKnown>()),
            };
        }

        private VehicleType Vehicle(string id, int index)
        {
            bool open = dice.Chance(0.2);
            return new VehicleType(id)
            {
                Count = index > 0 && dice.Chance(0.05) ? 0 : dice.OneOf(1, 1, 2, 2, 3, VehicleType.Unlimited),
                Capacity = Amount(index == 0 ? 1 : 0.9, 20, 45),
                Skills = skillShare > 0 && dice.Chance(0.6) ? dice.SomeOf(Skills) : [],
                Start = Depots(),
                End = open || dice.Chance(0.45) ? null : Depots(),
                Open = open,
                Shift = Hours(0.3),
                MaxDuration = timed ? dice.Maybe(0.35, 70, 160) : null,
                MaxDistance = dice.Maybe(0.25, 55, 120),
                FixedCost = dice.Maybe(0.5, 5, 50) ?? 0,
                DistanceCost = dice.OneOf(1, 1, 1, 1, 0.5, 1.5, 2, 0),
                DurationCost = timed ? dice.OneOf(0, 0, 0, 0.2, 1) : 0,
            };
        }

        private Stop Stop(string id, Place place, string[] offered) => new(id, place)
        {
            Delivery = Amount(0.85, 1, 16),
            Pickup = Amount(pickupShare, 1, 16),
            Service = dice.Around(dice.Maybe(0.7, 1, 12) ?? 0, uncertain),
            Access = dice.Around(dice.Maybe(accessShare, 1, 12) ?? 0, uncertain),
            SkipPenalty = dice.Maybe(optionalShare, 0, 70),
            Requires = offered.Length > 0 && dice.Chance(skillShare) ? [dice.OneOf(offered)] : [],
            Periods = periods.Length > 0 && dice.Chance(0.7) ? dice.SomeOf(periods) : [],
        };

        private Stop WithWindow(Stop stop)
        {
            if (!timed || !dice.Chance(windowShare))
            {
                return stop;
            }

            double opens = dice.Number(30, 140);
            double? latePenalty = Penalty();
            return stop with
            {
                Window = new TimeWindow(
                    dice.Chance(0.85) ? opens : null, dice.Chance(0.85) ? opens + dice.Number(0, 45) : null),
                EarlyPenalty = Penalty(),
                LatePenalty = latePenalty,
                MaxLate = latePenalty is null ? null : dice.Maybe(0.5, 0, 25),
            };
        }

        private double? Penalty() => dice.Chance(softShare) ? dice.OneOf(0, 0.1, 0.5, 1, 3) : null;

        private DepotChoice Depots() => dice.Chance(0.35) ? DepotChoice.Any : DepotChoice.OneOf(dice.SomeOf(depotIds));

        private TimeWindow Hours(double share) =>
            timed && dice.Chance(share) ? new TimeWindow(dice.Maybe(0.6, 0, 45), dice.Maybe(0.8, 130, 240)) : default;

        private Amount Amount(double share, int least, int most)
        {
            (string Name, Estimate Value)[] parts =
            [
                .. dimensions.Where(_ => dice.Chance(share))
                    .Select(name => (name, dice.Around(dice.Number(least, most), uncertain))),
            ];
            return parts is [("", var plain)] ? plain : Credence.Amount.Of(parts);
        }
    }
}
