using Credence.Common;
using Credence.Methods.Generating;

namespace Credence.Bench.Speed;

/// <summary>A plain problem with windows, and the same problem with one thing changed at a time.</summary>
internal static class Variants
{
    private const double Level = 0.8;
    private static readonly string[] Days = ["first", "second"];
    private static readonly int[] DepotLines = [25, 75];

    /// <summary>Four depots and 400 stops on a square, with routes of about a dozen stops.</summary>
    public static Problem Plain()
    {
        RandomNumberGenerator random = new(1);
        Depot[] depots =
        [
            .. from x in DepotLines
               from y in DepotLines
               select new Depot($"depot {x},{y}", Place.Xy(x, y)) { Window = new TimeWindow(0, 720) },
        ];
        return new Problem(
            depots,
            depots.Select(depot => new VehicleType(depot.Id) { Count = 20, Capacity = 200, Start = depot.Id }),
            Enumerable.Range(1, 400).Select(NewStop));

        Stop NewStop(int number)
        {
            int opens = random.Whole(60, 420);
            return new Stop($"{number}", Place.Xy(random.Between(0, 100), random.Between(0, 100)))
            {
                Delivery = random.Whole(1, 25),
                Service = 10,
                Window = new TimeWindow(opens, opens + random.Whole(60, 180)),
            };
        }
    }

    /// <summary>The plain problem comes first. It also comes last, where its ratio shows the noise.</summary>
    public static IEnumerable<(string Name, Problem Problem)> Of(Problem plain)
    {
        yield return ("plain", plain);
        yield return ("estimates", WithEstimates(plain));
        yield return ("soft: late", WithStops(plain, stop => stop with { LatePenalty = 1 }));
        yield return ("soft: both edges", WithStops(plain, stop => stop with { EarlyPenalty = 1, LatePenalty = 1 }));
        yield return ("given periods", plain.With(
            periods: Days, stops: plain.Stops.Select((stop, at) => stop with { Periods = [Days[at % Days.Length]] })));
        yield return ("chosen periods", plain.With(periods: Days));
        if (plain.Depots.Count > 1)
        {
            yield return ("free ends", plain.With(
                vehicles: plain.Vehicles.Select(type => type with { End = DepotChoice.Any })));
        }

        yield return ("plain, again", plain);
    }

    private static Problem WithStops(Problem plain, Func<Stop, Stop> change) =>
        plain.With(stops: plain.Stops.Select(stop => stop.Window.To is null ? stop : change(stop)));

    /// <summary>Loads, service and travel are estimates, but no tighter or looser than before.</summary>
    private static Problem WithEstimates(Problem plain) => (plain with { Credibility = Level }).With(
        stops: plain.Stops.Select(stop => stop with
        {
            Delivery = Around(stop.Delivery),
            Pickup = Around(stop.Pickup),
            Service = Around(stop.Service.Likely),
        }),
        travel: plain.Travel with { Spread = Around(plain.Travel.Spread.Likely) });

    private static Amount Around(Amount amount) => amount[""] is { } unnamed
        ? Around(unnamed.Likely)
        : Amount.Of(amount.Dimensions.Select(name => (name, Around(amount[name]?.Likely ?? 0))));

    /// <summary>At credibility 0.8 this is 0.85 + 0.6 × (1.1 − 0.85) = 1 times the value.</summary>
    private static Estimate Around(double value) => new(0.7 * value, 0.85 * value, 1.1 * value);
}
