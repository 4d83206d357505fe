using Credence.Crisp;

namespace Credence.Risk;

/// <summary>
/// A problem's estimates as triangular distributions, in flat arrays. Threads share it and only read.
/// </summary>
internal sealed class Distributions
{
    private readonly Problem problem;
    private readonly Cumulants[] access;
    private readonly Cumulants[] spreads;

    public Distributions(Problem problem)
    {
        this.problem = problem;
        string[] dimensions = [.. problem.Dimensions.DefaultIfEmpty("")];
        Dimensions = dimensions.Length;
        Deliveries = [.. problem.Stops.SelectMany(stop => dimensions.Select(name => Shape(stop.Delivery[name])))];
        Pickups = [.. problem.Stops.SelectMany(stop => dimensions.Select(name => Shape(stop.Pickup[name])))];
        Capacities = [.. problem.Vehicles.SelectMany(type => dimensions.Select(name =>
            type.Capacity[name] is { } capacity ? Shape(capacity) : (Cumulants?)null))];
        Services = [.. problem.Stops.Select(stop => Shape(stop.Service))];
        access = [.. problem.Stops.Select(stop => Shape(stop.Access))];
        Network[] networks = [.. Enumerable.Range(0, problem.PeriodCount).Select(problem.NetworkIn)];
        spreads = [.. networks.Select(network => Shape(network.Travel.Spread))];
        HasPickups = Pickups.Any(pickup => pickup.High > 0);
        LoadsHighs = problem.DeliveriesKnown == DeliveriesKnown.OnArrival;
        HasUncertainTimes = Services.Concat(access).Any(time => time.Variance > 0)
            || networks.Any(network => network.HasEstimates);
    }

    public int Dimensions { get; }

    /// <summary>Stop after stop, each with all its dimensions.</summary>
    public Cumulants[] Deliveries { get; }

    public Cumulants[] Pickups { get; }

    /// <summary>Type after type, each with all its dimensions; null for no limit.</summary>
    public Cumulants?[] Capacities { get; }

    public Cumulants[] Services { get; }

    public bool HasPickups { get; }

    /// <summary>Whether deliveries are known only on arrival, so that their highs are loaded.</summary>
    public bool LoadsHighs { get; }

    public bool HasUncertainTimes { get; }

    /// <summary>The time from leaving one node to standing at the door of the next.</summary>
    public Cumulants Minutes(int period, CrispTravel travel, int from, int to, in CrispLeg leg)
    {
        if (to == travel.OpenEnd)
        {
            return default;
        }

        Network network = problem.NetworkIn(period);
        Cumulants drive = travel.Matrix is not null && network.Between(from, to) is { } given
            ? Shape(given.Time).Times(spreads[period]) * network.Pace
            : spreads[period] * (leg.Length * network.Pace);
        return to < access.Length && access[to].High > 0 && !travel.IsSamePlace(from, to) ? drive + access[to] : drive;
    }

    private static Cumulants Shape(Estimate? estimate) =>
        estimate is { } given ? Cumulants.Triangular(given.Low, given.Likely, given.High) : default;
}
