using Credence.Common;

namespace Credence.Bench.Calibration;

/// <summary>Seeded histories of several kinds, each with the problem that it belongs to.</summary>
internal sealed class SyntheticHistories(int seed)
{
    private const int Days = 160;
    private static readonly DateOnly FirstDay = new(2025, 1, 6);

    private readonly RandomNumberGenerator random = new(seed);

    public static string[] Kinds { get; } =
    [
        "steady", "skewed", "mixed", "busy-days", "rising", "zeros", "spikes", "sparse", "ordered", "slots", "deadline",
    ];

    /// <summary>Stops at seeded places on a square round the depot, and as many vehicles as it takes.</summary>
    public Problem Scattered(IEnumerable<string> ids, double capacity) => new(
        [new Depot("depot", Place.Xy(50, 50))],
        [new VehicleType("van") { Count = VehicleType.Unlimited, Capacity = capacity }],
        ids.Select(id => new Stop(id, Place.Xy(100 * random.NextDouble(), 100 * random.NextDouble()))));

    /// <exception cref="InputException">The kind is unknown.</exception>
    public (Problem Problem, History History) Create(string kind) => kind switch
    {
        "steady" => Loads((_, _, _) => Math.Max(0, 1 + (0.15 * Normal()))),
        "skewed" => Loads((_, _, _) => Lognormal(0.7)),
        "mixed" => Loads((stop, _, _) => Lognormal(stop % 3 == 0 ? 0.8 : 0.1)),
        "busy-days" => Loads((_, _, factor) => Lognormal(0.3) * Math.Exp(0.15 * factor)),
        "rising" =>
            Loads((_, day, _) => Lognormal(0.3) * Math.Exp((0.004 * day) + (0.15 * Math.Sin(day / 12.0)) - 0.5)),
        "zeros" => Loads((_, _, _) => random.Chance(0.4) ? 0 : 1.6 * Lognormal(0.4)),
        "spikes" => Loads((_, _, _) => Lognormal(0.1) * (random.Chance(0.03) ? 4 : 1)),
        "sparse" => Loads((_, _, _) => Lognormal(0.5), stops: 3_000),
        "ordered" => Loads((_, _, _) => random.Chance(0.6) ? 1 : 1.1 * Lognormal(0.35), areOrdered: true),
        "slots" => Drives(Slot),
        "deadline" => Drives(() => new TimeWindow(0, 240)),
        _ => throw new InputException("--kinds", $"\"{kind}\" is no kind; use {string.Join(", ", Kinds)}."),
    };

    private static IEnumerable<string> Ids(int count) => Enumerable.Range(1, count).Select(number => $"s{number}");

    /// <summary>About sixty visits a day, of sizes that differ widely, and about ten to a route.</summary>
    /// <param name="ratio">A load over the stop's usual one, by stop, day and the day's standard normal factor.</param>
    /// <param name="stops">How many customers there are.</param>
    /// <param name="areOrdered">Whether orders vary, and are on record.</param>
    private (Problem, History) Loads(Func<int, int, double, double> ratio, int stops = 120, bool areOrdered = false)
    {
        Problem problem = Scattered(Ids(stops), capacity: 1_000);
        double[] sizes = [.. problem.Stops.Select(_ => Math.Min(250, 75 * Lognormal(0.7)))];
        return (problem, Visits(problem, (record, stop, day, factor) =>
        {
            double usual = Math.Round(sizes[stop] * (areOrdered ? Math.Min(2.5, Lognormal(0.5)) : 1), 1);
            return record with
            {
                Delivery = Math.Round(usual * ratio(stop, day, factor), 1),
                Ordered = areOrdered ? usual : Amount.None,
            };
        }));
    }

    /// <summary>Hard windows. Nine drives in ten take 0.55 to 1.9 times as planned, and days differ.</summary>
    private (Problem, History) Drives(Func<TimeWindow> window)
    {
        Problem scattered = Scattered(Ids(120), capacity: 0);
        Problem problem = scattered.With(
            vehicles: [scattered.Vehicles[0] with { Capacity = Amount.None, FixedCost = 100 }],
            stops: scattered.Stops.Select(stop => stop with { Window = window() }));
        return (problem, Visits(problem, (record, _, _, factor) =>
        {
            double planned = 5 + (25 * random.NextDouble());
            return record with
            {
                PlannedDrive = planned,
                Drive = planned * Math.Exp((0.33 * Normal()) + (0.18 * factor)),
                Service = 10 * Lognormal(0.4),
            };
        }));
    }

    private TimeWindow Slot()
    {
        double opens = 180 + (30 * random.NextInt(10));
        return new TimeWindow(opens, opens + 60);
    }

    private History Visits(Problem problem, Func<HistoryRecord, int, int, double, HistoryRecord> fill) => new(
        from day in Enumerable.Range(0, Days)
        let factor = Normal()
        from stop in Enumerable.Range(0, problem.Stops.Count)
        where random.Chance(60.0 / problem.Stops.Count)
        select fill(new HistoryRecord(FirstDay.AddDays(day), problem.Stops[stop].Id), stop, day, factor));

    private double Normal() =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());

    /// <summary>With a mean of 1.</summary>
    private double Lognormal(double sigma) => Math.Exp(sigma * (Normal() - (sigma / 2)));
}
