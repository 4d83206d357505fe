using Credence.Common;

namespace Credence.Fixtures.Shapes;

/// <summary>Seeded places, sizes and planted routes round a depot at the origin.</summary>
internal sealed class Geography(int seed)
{
    public static Depot Depot { get; } = new("depot", Place.Xy(0, 0));

    public static VehicleType Van { get; } = new("van") { Count = VehicleType.Unlimited };

    public RandomNumberGenerator Random { get; } = new(seed, stream: 77);

    public static double Distance(Place a, Place b) =>
        double.Hypot((a.X - b.X).GetValueOrDefault(), (a.Y - b.Y).GetValueOrDefault());

    /// <summary>Numbers the routes of several plans as one fleet's.</summary>
    public static Plan PlanOf(IEnumerable<Route> routes) => new(routes.GroupBy(route => route.Vehicle)
        .SelectMany(own => own.Select((route, index) => route with { Unit = index + 1 })));

    /// <summary>Always on to the nearest stop, starting from the depot.</summary>
    public static Stop[] NearestNeighbourOrder(IEnumerable<Stop> stops)
    {
        (List<Stop> left, List<Stop> route) = ([.. stops], []);
        while (left.MinBy(stop => Distance(route.LastOrDefault()?.Place ?? Depot.Place, stop.Place)) is { } next)
        {
            left.Remove(next);
            route.Add(next);
        }

        return [.. route];
    }

    /// <summary>Routes of up to so many stops, each from one sector round the depot.</summary>
    public static Stop[][] Sweep(IEnumerable<Stop> stops, int length) =>
        [.. stops.OrderBy(stop => Math.Atan2(stop.Place.Y ?? 0, stop.Place.X ?? 0))
            .Chunk(length).Select(NearestNeighbourOrder)];

    public double Between(double least, double most) => least + ((most - least) * Random.NextDouble());

    public int Whole(int least, int most) => least + Random.NextInt(most - least + 1);

    /// <summary>From 1 to the most, with small values far likelier than large ones.</summary>
    public int Skewed(int most) => (int)Math.Pow(most + 1, Random.NextDouble());

    public Place Around(Place centre, double reach) =>
        Place.Xy((centre.X ?? 0) + Between(-reach, reach), (centre.Y ?? 0) + Between(-reach, reach));

    /// <summary>At a distance from the depot, so many turns round it.</summary>
    public static Place Towards(double turns, double distance) =>
        Place.Xy(distance * double.CosPi(2 * turns), distance * double.SinPi(2 * turns));

    public Stop[] Scatter(string name, int count, Place centre, double reach) =>
        [.. Enumerable.Range(1, count).Select(number => new Stop($"{name}-{number}", Around(centre, reach)))];

    /// <summary>Sizes that add up to a total.</summary>
    public static int[] Partition(int total, Func<int> nextSize)
    {
        List<int> sizes = [];
        for (int left = total; left > 0; left -= sizes[^1])
        {
            sizes.Add(Math.Min(left, nextSize()));
        }

        return [.. sizes];
    }

    /// <summary>In an order that gives nothing away.</summary>
    public Stop[] Shuffled(IEnumerable<Stop> stops)
    {
        Stop[] shuffled = [.. stops];
        Random.Shuffle<Stop>(shuffled);
        return shuffled;
    }
}
