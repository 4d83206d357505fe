using Credence.Common;

namespace Credence.Methods.Generating;

/// <summary>A region of square districts, each with a depot, a few towns and scattered farms.</summary>
internal static class LifelikeProblems
{
    private const int MostStopsInDistrict = 400;
    private const double DistrictKm = 40;
    private const double TownShare = 0.75;
    private const int Hour = 60;

    private static readonly TimeWindow DepotHours = new(6 * Hour, 19 * Hour);

    public static Problem Create(int stopCount, int seed)
    {
        RandomNumberGenerator random = new(seed);
        int districts = ((stopCount - 1) / MostStopsInDistrict) + 1;
        int across = (int)Math.Ceiling(Math.Sqrt(districts));
        double middle = (across - 1) / 2.0;
        Travel travel = new() { KmPerHour = 50, Spread = new Estimate(0.9, 1, 1.25) };
        List<Depot> depots = [];
        List<VehicleType> vehicles = [];
        List<Stop> stops = [];
        for (int district = 0; district < districts; district++)
        {
            MapPoint centre =
                new(((district % across) - middle) * DistrictKm, ((district / across) - middle) * DistrictKm);
            MapPoint depotPoint = centre.Near(DistrictKm / 4, random);
            int share = (stopCount - stops.Count) / (districts - district);
            PlacedStop[] placedStops =
            [
                .. Points(centre, share, random)
                    .Select((point, index) => new PlacedStop(point, Stop(stops.Count + index, point, random))),
            ];
            depots.Add(new Depot(Names.Numbered("depot", district), depotPoint.Place) { Window = DepotHours });
            VehicleType van = Van(district, depots[^1]);
            vehicles.Add(van with { Count = SufficientFleet.Count(van, depotPoint, placedStops, travel) });
            stops.AddRange(placedStops.Select(placed => placed.Stop));
        }

        return new Problem(depots, vehicles, stops, travel)
        {
            Name = Names.Title("lifelike", FormattableString.Invariant($"{stopCount}"), seed),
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

    private static IEnumerable<MapPoint> Points(MapPoint centre, int count, RandomNumberGenerator random)
    {
        MapPoint[] towns =
            [.. Enumerable.Range(0, random.Whole(3, 6)).Select(_ => centre.Anywhere(0.4 * DistrictKm, random))];
        for (int index = 0; index < count; index++)
        {
            // The lesser of two draws favours the first towns, which are also the widest.
            int town = Math.Min(random.Whole(0, towns.Length - 1), random.Whole(0, towns.Length - 1));
            yield return random.Chance(TownShare)
                ? towns[town].Near(8.0 / (town + 2), random)
                : centre.Anywhere(DistrictKm / 2, random);
        }
    }

    private static Stop Stop(int index, MapPoint point, RandomNumberGenerator random)
    {
        int kilograms = random.Chance(0.15) ? random.Whole(60, 200) : random.Whole(5, 50);
        int minutes = 4 + (kilograms / 20);
        return new Stop(Names.Numbered("stop", index), point.Place)
        {
            Delivery = Weight(kilograms, random),
            Pickup = random.Chance(0.2) ? Weight(random.Whole(5, 40), random) : Amount.None,
            Service = new Estimate(minutes - 1, minutes, minutes + random.Whole(1, 5)),
            Window = random.Chance(0.5) ? Slot(random) : default,
        };
    }

    private static Amount Weight(int likely, RandomNumberGenerator random) => Amount.Of(("kg", new Estimate(
        Math.Round(likely * random.Between(0.7, 1)), likely, Math.Round(likely * random.Between(1, 1.5)))));

    private static TimeWindow Slot(RandomNumberGenerator random)
    {
        int hours = random.Whole(2, 4);
        int opens = random.Whole(8, 17 - hours);
        return new TimeWindow(opens * Hour, (opens + hours) * Hour);
    }
}
