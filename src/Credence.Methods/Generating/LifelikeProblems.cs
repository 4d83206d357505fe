namespace Credence.Methods.Generating;

/// <summary>A region of square districts, each with a depot, a few towns and scattered farms.</summary>
internal static class LifelikeProblems
{
    private const int MostStopsInDistrict = 400;
    private const double DistrictKm = 40;
    private const double TownShare = 0.75;
    private const int Hour = 60;

    private static readonly TimeWindow DepotHours = new(6 * Hour, 19 * Hour);

    public static Problem Create(int stopCount, Draws draws)
    {
        int districts = ((stopCount - 1) / MostStopsInDistrict) + 1;
        int across = (int)Math.Ceiling(Math.Sqrt(districts));
        double middle = (across - 1) / 2.0;
        Travel travel = new() { KmPerHour = 50, Spread = new Estimate(0.9, 1, 1.25) };
        List<Depot> depots = [];
        List<VehicleType> vehicles = [];
        List<Stop> stops = [];
        for (int district = 0; district < districts; district++)
        {
            Spot centre = new(((district % across) - middle) * DistrictKm, ((district / across) - middle) * DistrictKm);
            Spot yard = centre.Near(DistrictKm / 4, draws);
            int share = (stopCount - stops.Count) / (districts - district);
            Order[] orders =
            [
                .. Spots(centre, share, draws)
                    .Select((spot, index) => new Order(spot, Stop(stops.Count + index, spot, draws))),
            ];
            depots.Add(new Depot(Names.Numbered("depot", district), yard.Place) { Window = DepotHours });
            VehicleType van = Van(district, depots[^1]);
            vehicles.Add(van with { Count = SufficientFleet.Count(van, yard, orders, travel) });
            stops.AddRange(orders.Select(order => order.Stop));
        }

        return new Problem(depots, vehicles, stops, travel)
        {
            Name = Names.Title("lifelike", FormattableString.Invariant($"{stopCount}"), draws),
        };
    }

    private static VehicleType Van(int district, Depot depot) => new(Names.Numbered("van", district))
    {
        Capacity = Amount.Of(("kg", 1000)),
        Start = depot.Id,
        Shift = new TimeWindow(7 * Hour, 18 * Hour),
        FixedCost = 80,
        DistanceCost = 0.5,
    };

    private static IEnumerable<Spot> Spots(Spot centre, int count, Draws draws)
    {
        Spot[] towns =
            [.. Enumerable.Range(0, draws.Whole(3, 6)).Select(_ => centre.Anywhere(0.4 * DistrictKm, draws))];
        for (int index = 0; index < count; index++)
        {
            // The lesser of two draws favours the first towns, which are also the widest.
            int town = Math.Min(draws.Whole(0, towns.Length - 1), draws.Whole(0, towns.Length - 1));
            yield return draws.Chance(TownShare)
                ? towns[town].Near(8.0 / (town + 2), draws)
                : centre.Anywhere(DistrictKm / 2, draws);
        }
    }

    private static Stop Stop(int index, Spot spot, Draws draws)
    {
        int kilograms = draws.Chance(0.15) ? draws.Whole(60, 200) : draws.Whole(5, 50);
        int minutes = 4 + (kilograms / 20);
        return new Stop(Names.Numbered("stop", index), spot.Place)
        {
            Delivery = Weight(kilograms, draws),
            Pickup = draws.Chance(0.2) ? Weight(draws.Whole(5, 40), draws) : Amount.None,
            Service = new Estimate(minutes - 1, minutes, minutes + draws.Whole(1, 5)),
            Window = draws.Chance(0.5) ? Slot(draws) : default,
        };
    }

    private static Amount Weight(int likely, Draws draws) => Amount.Of(("kg", new Estimate(
        Math.Round(likely * draws.Between(0.7, 1)), likely, Math.Round(likely * draws.Between(1, 1.5)))));

    private static TimeWindow Slot(Draws draws)
    {
        int hours = draws.Whole(2, 4);
        int opens = draws.Whole(8, 17 - hours);
        return new TimeWindow(opens * Hour, (opens + hours) * Hour);
    }
}
