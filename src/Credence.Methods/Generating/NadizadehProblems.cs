using Credence.Common;

namespace Credence.Methods.Generating;

/// <summary>Section 6-1 and table 3 of Nadizadeh (2017).</summary>
internal static class NadizadehProblems
{
    public static Problem Create(NadizadehSize size, int seed)
    {
        RandomNumberGenerator random = new(seed);
        (int depotCount, int stopCount, int vehiclesEach, double capacity) = size switch
        {
            NadizadehSize.Small => (2, 30, 3, 600),
            NadizadehSize.Medium => (4, 50, 3, 500),
            _ => (10, 100, 4, 400),
        };
        Depot[] depots =
        [
            .. Enumerable.Range(0, depotCount).Select(index => new Depot(Names.Numbered("depot", index), Point())),
        ];
        IEnumerable<VehicleType> vans = depots.Select((depot, index) => new VehicleType(Names.Numbered("van", index))
        {
            Count = vehiclesEach,
            Capacity = capacity,
            Start = depot.Id,
            FixedCost = 20,
        });
        IEnumerable<Stop> stops = Enumerable.Range(0, stopCount)
            .Select(index => new Stop(Names.Numbered("", index), Point()) { Delivery = Demand(), Pickup = Demand() });
        return new Problem(depots, vans, stops)
        {
            Name = Names.Title("nadizadeh", FormattableString.Invariant($"{depotCount}x{stopCount}"), seed),
            Credibility = 0.6,
        };

        Place Point() => Place.Xy(random.Whole(0, 5000) / 100.0, random.Whole(0, 5000) / 100.0);

        Estimate Demand() => new(random.Whole(10, 25), random.Whole(26, 50), random.Whole(51, 80));
    }
}
