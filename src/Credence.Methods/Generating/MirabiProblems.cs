using Credence.Common;

namespace Credence.Methods.Generating;

/// <summary>Sections 3.1 and 4 of Mirabi, Shokri and Sadeghieh (2016), whose model has no hard limit on time.</summary>
internal static class MirabiProblems
{
    public static Problem Create(Problem source, double penalty, int seed)
    {
        RandomNumberGenerator random = new(seed);
        bool hasWindows = source.Stops.Any(stop => stop.Window != default);
        return source.With(
            source.Depots.Select(depot => depot with { Window = default }),
            source.Vehicles.Select(vehicle =>
                vehicle with { End = DepotChoice.Any, Open = false, Shift = default, MaxDuration = null }),
            source.Stops.Select(stop => stop with
            {
                Window = hasWindows ? stop.Window : NarrowWindow(random),
                EarlyPenalty = penalty,
                LatePenalty = penalty,
                MaxLate = null,
            })) with
        {
            Name = Names.Title("mirabi", source.Name, seed),
        };
    }

    /// <summary>The ranges found in Cordeau's pr01 to pr09.</summary>
    private static TimeWindow NarrowWindow(RandomNumberGenerator random)
    {
        int opens = random.Whole(60, 479);
        return new TimeWindow(opens, opens + random.Whole(90, 179));
    }
}
