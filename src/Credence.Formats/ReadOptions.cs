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

    internal Problem ApplyTo(Problem problem)
    {
        Travel? travel = Round is { } round ? Rounded(problem, round) : null;
        if (Vehicles is null && !EndAnywhere)
        {
            return travel is null ? problem : problem.With(travel: travel);
        }

        if (Vehicles is not (null or VehicleType.Unlimited) && !HasOneTypeAtEachDepot(problem))
        {
            throw new InputException(
                "--vehicles",
                $"the fleet has several types ({Wording.List(problem.Vehicles.Select(vehicle => vehicle.Id))}), so one "
                + "number is ambiguous; set the counts in the file, or use \"unlimited\".");
        }

        return problem.With(vehicles: problem.Vehicles.Select(Changed), travel: travel);
    }

    private static bool HasOneTypeAtEachDepot(Problem problem) => problem.Vehicles.Count == 1
        || problem.Vehicles.Select((_, type) => problem.DepotsOf(type).Starts)
            .Where(starts => starts.Length == 1).DistinctBy(starts => starts[0]).Count() == problem.Vehicles.Count;

    private VehicleType Changed(VehicleType vehicle) => EndAnywhere && vehicle.Open
        ? throw new InputException(
            "--end", $"\"{vehicle.Id}\" drives open routes, which end at no depot; leave the option out.")
        : vehicle with { Count = Vehicles ?? vehicle.Count, End = EndAnywhere ? DepotChoice.Any : vehicle.End };

    private static Travel Rounded(Problem problem, Rounding round)
    {
        IEnumerable<Network> networks = Enumerable.Range(0, problem.PeriodCount).Select(problem.NetworkIn);
        if (round != Rounding.None && networks.Any(network => network.Geometry != Geometry.Plane))
        {
            throw new InputException(
                "--round",
                $"\"{Vocabulary.Roundings[round]}\" rounds distances between x, y coordinates, but these come from a "
                + "matrix or from lat, lon; leave the option out.");
        }

        return problem.Travel with
        {
            Round = round,
            Periods = problem.Travel.Periods.ToDictionary(own => own.Key, own => own.Value with { Round = round }),
        };
    }
}
