namespace Credence;

/// <summary>Stops to serve, and the depots and vehicles to serve them with. Immutable, and valid once built.</summary>
public sealed record Problem
{
    private readonly Dictionary<string, int> depotIndex;
    private readonly Dictionary<string, int> vehicleIndex;
    private readonly Dictionary<string, int> stopIndex;
    private readonly Dictionary<string, int> periodIndex;
    private readonly DepotOptions[] depotOptions;
    private readonly Network[] networks;

    /// <summary>Builds a problem, and checks that its parts agree.</summary>
    /// <param name="depots">At least one depot.</param>
    /// <param name="vehicles">At least one vehicle type.</param>
    /// <param name="stops">Up to <see cref="Limits.Stops"/> stops.</param>
    /// <param name="travel">Distances and times; by default they follow from coordinates.</param>
    /// <param name="periods">
    /// The names of the days or shifts to plan, in order; by default there is one, unnamed.
    /// </param>
    /// <exception cref="InputException">An id repeats, a name refers to nothing, or a limit is passed.</exception>
    public Problem(
        IEnumerable<Depot> depots,
        IEnumerable<VehicleType> vehicles,
        IEnumerable<Stop> stops,
        Travel? travel = null,
        IEnumerable<string>? periods = null)
    {
        Depots = Require.Items(depots, "depots");
        Vehicles = Require.Items(vehicles, "vehicles");
        Stops = Require.Items(stops, "stops");
        Travel = travel ?? new Travel();
        Periods = Require.Names(periods ?? [], "periods");
        ProblemValidation.RequireCount(Depots.Count, 1, Limits.Depots, "depots");
        ProblemValidation.RequireCount(Vehicles.Count, 1, Limits.Stops, "vehicles");
        ProblemValidation.RequireCount(Stops.Count, 0, Limits.Stops, "stops");
        ProblemValidation.RequireCount(Periods.Count, 0, Limits.Periods, "periods");

        depotIndex = Require.Distinct(Depots.Select(depot => depot.Id), "depots", ".id");
        vehicleIndex = Require.Distinct(Vehicles.Select(vehicle => vehicle.Id), "vehicles", ".id");
        stopIndex = Require.Distinct(Stops.Select(stop => stop.Id), "stops", ".id");
        periodIndex = Require.Distinct(Periods, "periods");
        ProblemValidation.RequireStopsAgree(Stops, Periods);
        depotOptions = [.. Vehicles.Select((vehicle, index) => ProblemValidation.DepotsOf(vehicle, index, depotIndex))];
        Dimensions = ProblemValidation.Dimensions(Vehicles, Stops);
        networks = BuildNetworks();
        HasEstimates = networks.Any(network => network.HasEstimates)
            || Vehicles.Any(vehicle => !vehicle.Capacity.IsExact)
            || !Stops.All(
                stop => stop.Delivery.IsExact && stop.Pickup.IsExact && stop.Service.IsExact && stop.Access.IsExact);
    }

    /// <summary>Where routes begin and end.</summary>
    public IReadOnlyList<Depot> Depots { get; }

    /// <summary>The fleet.</summary>
    public IReadOnlyList<VehicleType> Vehicles { get; }

    /// <summary>The visits to make.</summary>
    public IReadOnlyList<Stop> Stops { get; }

    /// <summary>Distances and travel times.</summary>
    public Travel Travel { get; }

    /// <summary>The days or shifts to plan, in order; empty if there is just one. Clocks restart in each.</summary>
    public IReadOnlyList<string> Periods { get; }

    /// <summary>The load dimensions in use. Plain amounts have one, whose name is empty.</summary>
    public IReadOnlyList<string> Dimensions { get; }

    /// <summary>Whether any quantity or time is more than a plain number.</summary>
    public bool HasEstimates { get; }

    /// <summary>A title for reports.</summary>
    public string? Name { get; init; }

    /// <summary>
    /// How safe a plan must be, above 0 and at most 1; 0.8 unless given. At 0.5 it holds when everything is as
    /// likely, and at 1 when everything is high. It is not a probability.
    /// </summary>
    public double Credibility { get; init => field = Require.Credibility(value); } = 0.8;

    /// <summary>Whether the number of routes comes before cost.</summary>
    public Objective Objective { get; init => field = Require.Defined(value, "objective"); }

    /// <summary>How an estimated distance is priced.</summary>
    public Ranking Ranking { get; init => field = Require.Defined(value, "ranking"); }

    /// <summary>The β of <see cref="Ranking"/>, from 0 to 1; 0.8 unless given.</summary>
    public double Beta { get; init => field = Require.Between(value, 0, 1, "beta"); } = 0.8;

    /// <summary>When the real size of a delivery comes to light.</summary>
    public DeliveriesKnown DeliveriesKnown { get; init => field = Require.Defined(value, "deliveriesKnown"); }

    /// <summary>
    /// How far a day's estimates go together, for the service level, the expected cost and the simulation; not at all
    /// unless given.
    /// </summary>
    public Correlation Correlation { get; init => field = value ?? new(); } = new();

    /// <summary>At least 1: a problem without periods has one, unnamed.</summary>
    internal int PeriodCount => networks.Length;

    /// <summary>This problem with some of its parts replaced, and checked again.</summary>
    /// <exception cref="InputException">The new parts do not agree with the rest.</exception>
    public Problem With(
        IEnumerable<Depot>? depots = null,
        IEnumerable<VehicleType>? vehicles = null,
        IEnumerable<Stop>? stops = null,
        Travel? travel = null,
        IEnumerable<string>? periods = null) =>
        new(depots ?? Depots, vehicles ?? Vehicles, stops ?? Stops, travel ?? Travel, periods ?? Periods)
        {
            Name = Name,
            Credibility = Credibility,
            Objective = Objective,
            Ranking = Ranking,
            Beta = Beta,
            DeliveriesKnown = DeliveriesKnown,
            Correlation = Correlation,
        };

    /// <summary>This problem with one correlation for everything, if one is given.</summary>
    internal Problem WithCorrelation(double? overall) =>
        overall is { } value ? this with { Correlation = Correlation.Overall(value) } : this;

    internal int? FindDepot(string? id) => Find(depotIndex, id);

    internal int? FindVehicle(string? id) => Find(vehicleIndex, id);

    internal int? FindStop(string? id) => Find(stopIndex, id);

    internal int? FindPeriod(string? name) => name is null && PeriodCount == 1 ? 0 : Find(periodIndex, name);

    internal string? PeriodName(int period) => Periods.Count == 0 ? null : Periods[period];

    /// <summary>A depot's number in a <see cref="Network"/>, where the stops come first.</summary>
    internal int DepotNode(int depot) => Stops.Count + depot;

    internal DepotOptions DepotsOf(int vehicle) => depotOptions[vehicle];

    internal Network NetworkIn(int period) => networks[period];

    private static int? Find(Dictionary<string, int> index, string? name) =>
        name is not null && index.TryGetValue(name, out int position) ? position : null;

    private Network[] BuildNetworks()
    {
        foreach (string period in Travel.Periods.Keys.Order(StringComparer.Ordinal))
        {
            ProblemValidation.RequirePeriod(period, Periods, $"travel.periods.{period}");
        }

        Network? usual = null;
        return [.. Periods.DefaultIfEmpty("").Select(period => Travel.Periods.TryGetValue(period, out Travel? own)
            ? new Network(own, $"travel.periods.{period}", Depots, Stops)
            : usual ??= new Network(Travel, "travel", Depots, Stops))];
    }
}
