namespace Credence.Fixtures;

/// <summary>Places some 20 minutes apart, on a plane, on the globe or in one-way matrices.</summary>
internal sealed class RandomTravel(RandomValues random, bool uncertain)
{
    private readonly Kind kind = random.OneOf(Kind.Plane, Kind.Plane, Kind.Globe, Kind.Matrix, Kind.Matrix);
    private readonly double sharedShare = random.OneOf(0, 0.15, 0.5);
    private readonly List<Place> places = [];

    private enum Kind
    {
        Plane,
        Globe,
        Matrix,
    }

    public Place NextPlace()
    {
        if (places.Count > 0 && random.Chance(sharedShare))
        {
            return random.OneOf([.. places]);
        }

        places.Add(kind switch
        {
            Kind.Plane => Place.Xy(random.Number(0, 40), random.Number(0, 40)),
            Kind.Globe => Place.LatLon(52 + (random.Whole(0, 200) / 1000.0), 5 + (random.Whole(0, 300) / 1000.0)),
            _ => Place.Named($"place{places.Count}"),
        });
        return places[^1];
    }

    /// <summary>Travel between the places given out so far.</summary>
    public Travel Create(string[] periods) => InOnePeriod() with
    {
        Periods = periods.Where(_ => random.Chance(0.4)).ToDictionary(period => period, _ => InOnePeriod()),
    };

    private Travel InOnePeriod()
    {
        Travel travel = new() { Spread = random.Around(random.OneOf(1, 1, 1.2), uncertain && random.Chance(0.6)) };
        double? speed = random.OneOf<double?>(null, null, 0.8, 1.5);
        return kind switch
        {
            Kind.Plane => travel with { Round = random.OneOf(Enum.GetValues<Rounding>()), Speed = speed },
            Kind.Globe => travel with { KmPerHour = speed * 50, Detour = random.OneOf(1, 1.3) },
            _ => WithMatrices(travel, speed),
        };
    }

    private Travel WithMatrices(Travel travel, double? speed)
    {
        travel = travel with { Locations = [.. places.Select(place => place.Location!)], Distance = Matrix() };
        return random.Chance(0.5) ? travel with { Duration = Matrix() } : travel with { Speed = speed };
    }

    private TravelMatrix Matrix()
    {
        double missingShare = random.OneOf(0, 0, 0.1, 0.25);
        return new TravelMatrix(places.Count, (from, to) =>
            from == to ? (Estimate)(random.Maybe(0.1, 1, 3) ?? 0)
            : random.Chance(missingShare) ? null
            : random.Around(random.Chance(0.05) ? 0 : random.Number(2, 40), uncertain));
    }
}
