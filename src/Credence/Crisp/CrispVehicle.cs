namespace Credence.Crisp;

/// <summary>A vehicle type at one credibility level. Depots are node numbers, and absent limits are infinite.</summary>
internal sealed class CrispVehicle
{
    private readonly DurationSegment[] departures;
    private readonly DurationSegment[] arrivals;
    private readonly int firstDepot;
    private readonly NearDepots nearDepots;

    public CrispVehicle(Problem problem, int index, IReadOnlyList<string> dimensions, NearDepots nearDepots)
    {
        this.nearDepots = nearDepots;
        VehicleType type = problem.Vehicles[index];
        DepotOptions depots = problem.DepotsOf(index);
        firstDepot = problem.DepotNode(0);
        Index = index;
        Count = Math.Min(type.Count, problem.Stops.Count);
        Capacity =
            [.. dimensions.Select(name => LimitTolerance.Widen(type.Capacity[name]?.At(1 - problem.Credibility)))];
        FixedCost = type.FixedCost;
        DistanceCost = type.DistanceCost * CrispTravel.RankOfOne(problem);
        DurationCost = type.DurationCost;
        MaxDuration = LimitTolerance.Widen(type.MaxDuration);
        MaxDistance = Math.Min(LimitTolerance.Widen(type.MaxDistance), double.MaxValue);
        IsOpen = type.Open;
        Starts = nearDepots.NodesOf(depots.Starts);
        LaterStarts = nearDepots.NodesOf(depots.StartsIn(1));
        Ends = type.Open ? [problem.DepotNode(problem.Depots.Count)] : nearDepots.NodesOf(depots.Ends);
        ChoosesDepots = Starts.Length > 1 || depots.Ends.Length > 1
            || (problem.PeriodCount > 1 && LaterStarts.Length > 1);

        // An open route ends nowhere, which never closes.
        TimeWindow[] hours = [.. problem.Depots.Select(depot => depot.Window), default];
        departures = Array.ConvertAll(hours, open => Span(Math.Max(open.Opens, type.Shift.Opens), open.Closes));
        arrivals = Array.ConvertAll(hours, open => Span(open.Opens, Math.Min(open.Closes, type.Shift.Closes)));

        static DurationSegment Span(double from, double to) => new(0, from, LimitTolerance.Widen(to));
    }

    public int Index { get; }

    public int Count { get; }

    public double[] Capacity { get; }

    public double FixedCost { get; }

    public double DistanceCost { get; private set; }

    public double DurationCost { get; }

    public double MaxDuration { get; }

    /// <summary>Always finite, so that a missing road, which is infinitely long, breaks it.</summary>
    public double MaxDistance { get; }

    public bool IsOpen { get; }

    /// <summary>Where its first route may begin.</summary>
    public int[] Starts { get; }

    /// <summary>Whether its routes' depots depend on the plan.</summary>
    public bool ChoosesDepots { get; }

    private int[] LaterStarts { get; }

    private int[] Ends { get; }

    /// <summary>This type with at least the given price for each unit of distance.</summary>
    public CrispVehicle WithDistanceCostOf(double least)
    {
        CrispVehicle copy = (CrispVehicle)MemberwiseClone();
        copy.DistanceCost = Math.Max(DistanceCost, least);
        return copy;
    }

    /// <summary>Where a route in this period could begin, given suitable routes before it.</summary>
    public int[] StartsIn(int period) => period == 0 ? Starts : LaterStarts;

    /// <summary>Where a route from this depot may end.</summary>
    public ReadOnlySpan<int> EndsFrom(ref readonly int start) =>
        Ends.Length > 0 ? Ends : new ReadOnlySpan<int>(in start);

    /// <summary>Those of <see cref="StartsIn"/> that are worth trying for a route that begins with a stop.</summary>
    public int[] StartsNear(int stop, int period, CrispTravel travel) =>
        nearDepots.StartsFor(stop, StartsIn(period), travel);

    /// <summary>Those of <see cref="EndsFrom"/> that are worth trying for a route that ends with a stop.</summary>
    public ReadOnlySpan<int> EndsNear(int stop, ref readonly int start, CrispTravel travel) =>
        Ends.Length > 0 ? nearDepots.EndsFor(stop, Ends, travel) : new ReadOnlySpan<int>(in start);

    /// <summary>Where the vehicle's next route begins.</summary>
    public int NextStart(int start, int end) => IsOpen ? start : end;

    public ref readonly DurationSegment Departure(int depot) => ref departures[depot - firstDepot];

    public ref readonly DurationSegment Arrival(int depot) => ref arrivals[depot - firstDepot];
}
