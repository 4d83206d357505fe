namespace Credence.Fixtures.Shapes;

/// <summary>Many orders at one place. The reference merges them into one stop, as a planner might by hand.</summary>
internal static class SharedPlaceShapes
{
    /// <summary>Parcels to buildings of skewed sizes, where the working day is the limit.</summary>
    public static Shape Parcels(int stops, int seed, double radius)
    {
        Geography geography = new(seed);
        VehicleType van = Geography.Van with { MaxDuration = 240, DurationCost = 1, FixedCost = 50 };
        double access = radius == 0 ? 5 * (seed % 3) : 0;
        Stop[][] places = [.. Geography.Partition(stops, () => geography.Skewed(Math.Min(60, stops / 4))).Select(
            (size, index) => geography.Scatter($"p{index}", size, geography.Around(Geography.Depot.Place, 30), radius)
                .Select(stop => stop with { Service = 1, Delivery = 1, Access = access }).ToArray())];

        // The merged stop's service leaves time to walk between the doors.
        return Merged(geography, [van], places, minutesEach: 1 + (3 * radius));
    }

    /// <summary>Each place has morning and afternoon orders, and some that need the cooled van.</summary>
    public static Shape WithWindowsAndSkills(int stops, int seed)
    {
        Geography geography = new(seed);
        VehicleType van = Geography.Van with { Capacity = 80, FixedCost = 30 };
        List<Stop[]> lots = [];
        Place place = Geography.Depot.Place;
        int[] sizes = Geography.Partition(stops, () => geography.Skewed(Math.Min(25, stops / 5)));
        foreach ((int index, int size) in sizes.Index())
        {
            place = index % 2 == 0 ? geography.Around(Geography.Depot.Place, 30) : place;
            (int opens, string[] skills) = (geography.Whole(0, 2) * 150, geography.Random.Chance(0.25) ? ["cold"] : []);
            lots.Add([.. geography.Scatter($"p{index}", size, place, 0).Select(stop => stop with
            {
                Service = 1,
                Delivery = 1,
                Window = new TimeWindow(opens, opens + 150),
                Requires = skills,
            })]);
        }

        return Merged(geography, [van, van with { Id = "cooled", Skills = ["cold"], FixedCost = 60 }], [.. lots], 1);
    }

    /// <summary>Places take up to two vans each. The reference merges them in lots of a tenth of a van.</summary>
    public static Shape NeedingSplits(int stops, int seed)
    {
        Geography geography = new(seed);
        int lot = Math.Clamp(stops / 60, 2, 6);
        Stop[][] lots =
        [
            .. Geography.Partition(stops, () => lot * geography.Skewed(20)).SelectMany((size, index) =>
                geography.Scatter($"p{index}", size, geography.Around(Geography.Depot.Place, 40), 0)
                    .Select(stop => stop with { Delivery = 1 }).Chunk(lot)),
        ];
        return Merged(geography, [Geography.Van with { Capacity = 10 * lot }], lots, minutesEach: 0);
    }

    private static Shape Merged(Geography geography, VehicleType[] fleet, Stop[][] lots, double minutesEach)
    {
        Problem problem = new([Geography.Depot], fleet, geography.Shuffled(lots.SelectMany(lot => lot)));
        Dictionary<string, Stop[]> byFirst = lots.ToDictionary(lot => lot[0].Id, Geography.NearestNeighbourOrder);
        Problem merged = problem.With(stops: lots.Select(lot => lot[0] with
        {
            Delivery = lot.Length,
            Service = lot.Length * minutesEach,
            Window = new TimeWindow(lot[0].Window.From, lot[0].Window.To - ((lot.Length - 1) * minutesEach)),
        }));
        return new Shape(problem, solve => new Plan(solve(merged).Plan.Routes.Select(
            route => route with { Stops = [.. route.Stops.SelectMany(id => byFirst[id]).Select(stop => stop.Id)] })));
    }
}
