namespace Credence.Formats;

/// <summary>Changes to make to a problem as it is read. One that does not suit the problem is refused.</summary>
public sealed record ReadOptions
{
    /// <summary>
    /// How to round distances between x, y coordinates; null for what the file declares. Other distances are never
    /// rounded, so only <see cref="Rounding.None"/> suits them.
    /// </summary>
    public Rounding? Round { get; init => field = value is { } round ? Require.Defined(round, "round") : null; }

    /// <summary>
    /// How many vehicles there are of each type: 1 or more, or <see cref="VehicleType.Unlimited"/>; null for what the
    /// file says. A number suits a fleet of one type, or of one type at each depot.
    /// </summary>
    public int? Vehicles { get; init => field = value is { } count ? Require.AtLeastOne(count, "vehicles") : null; }

    /// <summary>Whether every route may end at any depot. It does not suit open routes.</summary>
    public bool EndAnywhere { get; init; }

    /// <summary>
    /// What every vehicle holds, in place of the file's. A plain amount suits loads with one dimension. Units of weight
    /// and volume are converted to those of the loads.
    /// </summary>
    public Amount? Capacity { get; init; }

    /// <summary>Every vehicle's earliest departure and latest end, in place of the file's.</summary>
    public TimeWindow? Shift { get; init; }

    /// <summary>The minutes that a visit takes at each stop for which the file gives none.</summary>
    public Estimate? Service { get; init; }

    /// <summary>The driving speed, above 0, in place of the file's. It does not suit a matrix of durations.</summary>
    public double? KmPerHour { get; init => field = value is { } speed ? Require.Positive(speed, "kmPerHour") : null; }

    /// <summary>Factors, such as 0.8, 1 and 1.3, that turn each plain delivery and pickup into an estimate.</summary>
    public Estimate? DemandSpread { get; init; }

    /// <summary>Factors that turn every travel time into an estimate. They do not suit a matrix of estimates.</summary>
    public Estimate? TravelSpread { get; init; }

    /// <summary>What goes with an order list in a CSV file or a workbook.</summary>
    public SheetOptions Sheets { get; init => field = value ?? new(); } = new();

    /// <summary>Is told which column was taken for what, what was assumed, and what looks wrong.</summary>
    public Action<ReadNote>? OnNote { get; init; }

    internal Problem ApplyTo(Problem problem)
    {
        if (this == new ReadOptions { Sheets = Sheets, OnNote = OnNote })
        {
            return problem;
        }

        if (Vehicles is not (null or VehicleType.Unlimited) && !HasOneTypeAtEachDepot(problem))
        {
            throw new InputException(
                "--vehicles",
                $"the fleet has several types ({Wording.List(problem.Vehicles.Select(vehicle => vehicle.Id))}), so one "
                + "number is ambiguous; set the counts in the file, or use \"unlimited\".");
        }

        ReadLog log = new(OnNote);
        Stop[] stops = [.. problem.Stops.Select(Changed)];
        VehicleType[] fleet = [.. problem.Vehicles.Select(Changed)];
        if (Capacity is not null)
        {
            (stops, fleet) = new LoadMatching(log).Match(stops, fleet, Capacity);
            log.ThrowIfFaulty();
        }

        RequireRoundingSuits(problem);
        return problem.With(
            vehicles: fleet,
            stops: DemandSpread is { } spread ? Spreads.OnLoads(stops, spread, log) : stops,
            travel: Changed(problem.Travel));
    }

    private static bool HasOneTypeAtEachDepot(Problem problem) => problem.Vehicles.Count == 1
        || problem.Vehicles.Select((_, type) => problem.DepotsOf(type).Starts)
            .Where(starts => starts.Length == 1).DistinctBy(starts => starts[0]).Count() == problem.Vehicles.Count;

    private VehicleType Changed(VehicleType vehicle) => EndAnywhere && vehicle.Open
        ? throw new InputException(
            "--end", $"\"{vehicle.Id}\" drives open routes, which end at no depot; leave the option out.")
        : vehicle with
        {
            Count = Vehicles ?? vehicle.Count,
            End = EndAnywhere ? DepotChoice.Any : vehicle.End,
            Shift = Shift ?? vehicle.Shift,
        };

    private Stop Changed(Stop stop) =>
        Service is { } service && stop.Service == default ? stop with { Service = service } : stop;

    private Travel Changed(Travel travel) => KmPerHour is not null && travel.Duration is not null
        ? throw new InputException("--speed", "a matrix gives the travel times; leave the option out.")
        : (TravelSpread is { } spread ? Spreads.OnTravel(travel, spread) : travel) with
        {
            Round = Round ?? travel.Round,
            Speed = KmPerHour is null ? travel.Speed : null,
            KmPerHour = KmPerHour ?? travel.KmPerHour,
            Periods = travel.Periods.ToDictionary(own => own.Key, own => Changed(own.Value)),
        };

    private void RequireRoundingSuits(Problem problem)
    {
        IEnumerable<Network> networks = Enumerable.Range(0, problem.PeriodCount).Select(problem.NetworkIn);
        if (Round is { } round and not Rounding.None && networks.Any(network => network.Geometry != Geometry.Plane))
        {
            throw new InputException(
                "--round",
                $"\"{Keywords.Roundings[round]}\" rounds distances between x, y coordinates, but these come from a "
                + "matrix or from lat, lon; leave the option out.");
        }
    }
}
