namespace Credence.Crisp;

/// <summary>
/// A problem at one credibility level, as flat arrays. Loads and times only rise with each input, so holding with
/// credibility c is exactly this crisp problem. Nodes are the stops, then the depots. Threads share it and only read.
/// </summary>
internal sealed class CrispProblem
{
    private readonly Compatibility compatibility;

    public CrispProblem(Problem problem)
    {
        double level = problem.Credibility;
        string[] dimensions = [.. problem.Dimensions.DefaultIfEmpty("")];
        StopCount = problem.Stops.Count;
        DepotCount = problem.Depots.Count;
        Dimensions = dimensions.Length;
        FewestRoutesFirst = problem.Objective == Objective.Vehicles;
        NearDepots nearDepots = new(problem);
        Vehicles = [.. problem.Vehicles.Select((_, index) => new CrispVehicle(problem, index, dimensions, nearDepots))];
        Dictionary<Network, CrispTravel> converted = [];
        Travel = [.. Enumerable.Range(0, problem.PeriodCount).Select(problem.NetworkIn).Select(network =>
            converted.GetValueOrDefault(network) ?? (converted[network] = new CrispTravel(problem, network)))];
        compatibility = new Compatibility(problem);

        Deliveries = new double[StopCount * Dimensions];
        Pickups = new double[StopCount * Dimensions];
        Visits = new DurationSegment[StopCount];
        Windows = new SoftWindow[StopCount];
        SkipPenalties = new double[StopCount];
        foreach ((int index, Stop stop) in problem.Stops.Index())
        {
            double service = stop.Service.At(level);
            Visits[index] =
                new DurationSegment(service, stop.EarliestBegin + service, LimitTolerance.Widen(stop.LatestBegin));
            Windows[index] =
                new SoftWindow(stop.Window.Opens, stop.Window.Closes, stop.EarlyPenalty ?? 0, stop.LatePenalty ?? 0);
            SkipPenalties[index] = stop.SkipPenalty ?? double.PositiveInfinity;
            for (int dimension = 0; dimension < Dimensions; dimension++)
            {
                Estimate delivery = stop.Delivery[dimensions[dimension]] ?? default;
                double surplus = problem.DeliveriesKnown == DeliveriesKnown.OnArrival
                    ? Math.Max(0, delivery.At(level) - delivery.At(1 - level))
                    : 0;
                Deliveries[(index * Dimensions) + dimension] = delivery.At(level);
                Pickups[(index * Dimensions) + dimension] =
                    surplus + (stop.Pickup[dimensions[dimension]]?.At(level) ?? 0);
            }
        }

        // Collecting alone fills a vehicle just as delivering alone does, and needs no leg-by-leg test.
        if (Deliveries.All(amount => amount == 0))
        {
            (Deliveries, Pickups) = (Pickups, Deliveries);
        }

        HasPickups = Pickups.Any(amount => amount > 0);
        HasSoftWindows = Windows.Any(window => window.EarlyRate > 0 || window.LateRate > 0);
        AllowsEarly = problem.Stops.Any(stop => stop.EarlyPenalty is not null);
        LeastPenaltyRate = problem.Stops.Min(stop => (double?)Math.Min(
            stop.EarlyPenalty ?? double.PositiveInfinity, stop.LatePenalty ?? double.PositiveInfinity)) ?? 0;
        IsTimed = HasSoftWindows
            || Visits.Any(visit => double.IsFinite(visit.LatestBegin))
            || problem.Depots.Any(depot => depot.Window.To is not null)
            || problem.Vehicles.Any(
                type => type.Shift.To is not null || type.MaxDuration is not null || type.DurationCost > 0);
    }

    public int StopCount { get; }

    public int DepotCount { get; }

    /// <summary>At least 1.</summary>
    public int Dimensions { get; }

    public bool FewestRoutesFirst { get; }

    public CrispVehicle[] Vehicles { get; private set; }

    /// <summary>By period.</summary>
    public CrispTravel[] Travel { get; private set; }

    public int Periods => Travel.Length;

    /// <summary>Stop after stop, each with all its dimensions.</summary>
    public double[] Deliveries { get; }

    /// <summary>Laid out as <see cref="Deliveries"/>, with any surplus that stays aboard.</summary>
    public double[] Pickups { get; }

    /// <summary>Each stop's service and hard window.</summary>
    public DurationSegment[] Visits { get; }

    public SoftWindow[] Windows { get; }

    /// <summary>Infinite for a required stop.</summary>
    public double[] SkipPenalties { get; }

    /// <summary>Null unless a change of vehicle has a price.</summary>
    public VehicleChanges? Changes { get; init; }

    public bool HasPickups { get; }

    public bool HasSoftWindows { get; }

    /// <summary>Whether any visit may begin before its window.</summary>
    public bool AllowsEarly { get; }

    /// <summary>The least that a minute outside any window costs.</summary>
    public double LeastPenaltyRate { get; }

    /// <summary>Whether the clock can make a route dearer or impossible.</summary>
    public bool IsTimed { get; }

    /// <summary>Whether every leg is a straight line on a plane: no access times, no open ends.</summary>
    public bool IsPlanar => Travel.All(travel => travel is { Geometry: Geometry.Plane, HasAccess: false })
        && !Vehicles.Any(vehicle => vehicle.IsOpen);

    /// <summary>Whether missing roads may be driven at a penalty.</summary>
    public bool IsRelaxed => Travel.Any(travel => travel.IsRelaxed);

    /// <summary>Whether some stops suit only some vehicles or periods.</summary>
    public bool HasIncompatibilities => compatibility.IsRestrictive;

    /// <summary>
    /// Equal for stops whose windows, skills and periods are the same, and which are required or not alike.
    /// </summary>
    public object KindOf(int stop) => (Windows[stop], compatibility.KindOf(stop), IsRequired(stop));

    /// <summary>This problem with other legs, at no less than a price for each unit of distance.</summary>
    public CrispProblem With(CrispTravel[] travel, double leastDistanceCost)
    {
        CrispProblem copy = (CrispProblem)MemberwiseClone();
        copy.Travel = travel;
        copy.Vehicles = Array.ConvertAll(Vehicles, vehicle => vehicle.WithDistanceCostOf(leastDistanceCost));
        return copy;
    }

    public bool IsRequired(int stop) => SkipPenalties[stop] == double.PositiveInfinity;

    public bool IsCompatible(int stop, CrispVehicle vehicle, int period) =>
        compatibility.Allows(stop, vehicle.Index, period);
}
