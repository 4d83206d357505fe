using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Crisp;

namespace Credence.Risk;

/// <summary>
/// A problem's estimates as distributions, in flat arrays. Threads share it and only read.
/// </summary>
internal sealed class Distributions
{
    /// <summary>
    /// A load over the largest capacity fails however far over it is. Counting it as just over leaves every chance as
    /// it is, and keeps the end of a long tail from swamping the cumulants.
    /// </summary>
    private const double JustOver = 1.01;

    private readonly Problem problem;
    private readonly Network[] networks;
    private readonly Cumulants[] access;
    private readonly bool hasAccess;
    private readonly Cumulants[] spreads;

    /// <summary>By period: the minutes that a drive takes for each unit of its plain time or distance.</summary>
    private readonly Cumulants[] paces;

    public Distributions(Problem problem)
    {
        this.problem = problem;
        string[] dimensions = [.. problem.Dimensions.DefaultIfEmpty("")];
        Dimensions = dimensions.Length;
        Correlation together = problem.Correlation;
        double[] ceilings = [.. dimensions.Select(name =>
            JustOver * problem.Vehicles.Max(type => type.Capacity[name]?.High ?? 0))];
        Deliveries = Loads(stop => stop.Delivery);
        Pickups = Loads(stop => stop.Pickup);
        Capacities = [.. problem.Vehicles.SelectMany(type => dimensions.Select(name =>
            type.Capacity[name] is { } capacity ? Shape(capacity).Tied(-together.Capacity) : (Cumulants?)null))];
        Services = [.. problem.Stops.Select(stop => Shape(stop.Service).Tied(together.Service))];
        access = [.. problem.Stops.Select(stop => Shape(stop.Access).Tied(together.Service))];
        networks = [.. Enumerable.Range(0, problem.PeriodCount).Select(problem.NetworkIn)];
        spreads = [.. networks.Select(network => Shape(network.Travel.Spread))];
        paces = [.. spreads.Select((spread, period) => spread.Tied(together.Traffic) * networks[period].Pace)];
        BriefServices = Array.ConvertAll(Services, service => service.Brief);
        hasAccess = access.Any(time => time.High > 0);
        HasQuantiles = networks.Any(network => network.Travel.Spread.Curve is not null) || problem.Stops.Any(stop =>
            (stop.Service.Curve ?? stop.Access.Curve) is not null
            || dimensions.Any(name => (stop.Delivery[name]?.Curve ?? stop.Pickup[name]?.Curve) is not null));
        HasPickups = Pickups.Any(pickup => pickup.High > 0);
        LoadsHighs = problem.DeliveriesKnown == DeliveriesKnown.OnArrival;
        HasUncertainTimes = Services.Concat(access).Any(time => time.Variance > 0)
            || networks.Any(network => network.HasEstimates);

        Cumulants[] Loads(Func<Stop, Amount> amountOf) => [.. problem.Stops.SelectMany(stop => dimensions.Select(
            (name, index) => Shape(amountOf(stop)[name], ceilings[index]).Tied(together.Loads)))];
    }

    public int Dimensions { get; }

    /// <summary>Stop after stop, each with all its dimensions.</summary>
    public Cumulants[] Deliveries { get; }

    public Cumulants[] Pickups { get; }

    /// <summary>Type after type, each with all its dimensions; null for no limit.</summary>
    public Cumulants?[] Capacities { get; }

    public Cumulants[] Services { get; }

    public Vector256<double>[] BriefServices { get; }

    public bool HasPickups { get; }

    /// <summary>Whether deliveries are known only on arrival, so that their highs are loaded.</summary>
    public bool LoadsHighs { get; }

    /// <summary>Whether any is not a triangle, and so may have a shape that the formulas fit less well.</summary>
    public bool HasQuantiles { get; }

    public bool HasUncertainTimes { get; }

    /// <summary>The time from leaving one node to standing at the door of the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cumulants Minutes(int period, CrispTravel travel, int from, int to, double length)
    {
        if (to == travel.OpenEnd)
        {
            return default;
        }

        Cumulants drive = travel.Matrix is null ? paces[period] * length : OnRoad(period, from, to);
        return to < access.Length && access[to].High > 0 && !IsSamePlace(period, travel, from, to)
            ? drive + access[to]
            : drive;
    }

    /// <summary>The <see cref="Cumulants.Brief"/> of <see cref="Minutes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> BriefMinutes(int period, CrispTravel travel, int from, int to, double length) =>
        travel.Matrix is null && !hasAccess
            ? paces[period].Brief * length * Vector256<double>.One.WithElement(1, length)
            : Minutes(period, travel, from, to, length).Brief;

    private static Cumulants Shape(Estimate? estimate, double ceiling = double.PositiveInfinity) => estimate switch
    {
        { Curve: { } curve } => Cumulants.Of(curve, ceiling),
        { } given => Cumulants.Triangular(given.Low, given.Likely, given.High),
        null => default,
    };

    /// <summary>The crisp travel tells places apart only if some access time is above 0 at its level.</summary>
    private bool IsSamePlace(int period, CrispTravel travel, int from, int to) =>
        travel.HasAccess ? travel.IsSamePlace(from, to) : networks[period].Between(from, to)?.SamePlace == true;

    private Cumulants OnRoad(int period, int from, int to) => networks[period].Between(from, to) switch
    {
        { Time.IsExact: true } leg => paces[period] * leg.Time.Likely,
        { } leg => Shape(leg.Time).Times(spreads[period]).Tied(problem.Correlation.Traffic) * leg.Pace,
        null => default,
    };
}
