using Credence.Crisp;

namespace Credence.Search.Tours;

/// <summary>
/// One vehicle's route in one period, as the search holds it. Index 0 is the start depot, 1 to <see cref="Count"/>
/// are the stops, and the next is the end. Position p is the leg that leaves index p. Fields are public for speed;
/// an <see cref="ITourEditor"/> keeps them in step.
/// </summary>
internal sealed class Tour(CrispVehicle vehicle, int period, CrispTravel travel, int dimensions)
{
    public CrispVehicle Vehicle = vehicle;
    public int Period = period;
    public CrispTravel Travel = travel;
    public int Count;
    public TourTotals Totals;

    /// <summary>The longest run of nodes that the arrays hold.</summary>
    public int Room;
    public int[] Nodes = [];
    public Hop[] Legs = [];

    /// <summary>From the start up to and including each index.</summary>
    public TimeSegment[] Heads = [];

    /// <summary>From each index to the end.</summary>
    public TimeSegment[] Tails = [];

    /// <summary>By position and dimension: the highest load on that leg or an earlier one.</summary>
    public double[] PeaksBefore = [];

    /// <summary>By position and dimension: the highest load on that leg or a later one.</summary>
    public double[] PeaksAfter = [];

    /// <summary>By dimension: the load on leaving the depot.</summary>
    public readonly double[] Delivered = Blocks.New<double>(dimensions);

    /// <summary>
    /// By dimension, for a risk rule: all deliveries less the capacity, then all pickups less the capacity.
    /// </summary>
    public readonly Cumulants[] Excess = Blocks.New<Cumulants>(2 * dimensions);

    public Lanes Lanes;

    /// <summary>Its place in <see cref="Fleet"/>; copies made for trials or undoing have none.</summary>
    public int Id { get; init; } = -1;

    /// <summary>Which vehicle of its type drives it, counting from 0.</summary>
    public int Unit { get; init; }

    public int Start => Nodes[0];

    public int End => Nodes[Count + 1];

    /// <summary>Where the vehicle's next tour begins.</summary>
    public int Rest => Vehicle.RestsAt(Start, End);

    public double Cost => Totals.Cost;

    /// <summary>Whether it breaks a rule, as it may in the middle of a step.</summary>
    public bool IsFlawed => Totals.Flaws > 0;

    public ReadOnlySpan<int> Stops => Count == 0 ? [] : Nodes.AsSpan(1, Count);

    /// <summary>A tour outside the fleet, for trials and undoing.</summary>
    public static Tour Spare(CrispProblem problem) =>
        new(problem.Vehicles[0], 0, problem.Travel[0], problem.Dimensions);

    public int IndexOf(int stop) => Nodes.AsSpan(0, Count + 1).IndexOf(stop);

    public ResolvedRoute ToRoute(int firstDepot) => ToRoute(Nodes.AsSpan(0, Count + 2), firstDepot);

    /// <summary>The route that this vehicle would drive through these nodes.</summary>
    public ResolvedRoute ToRoute(ReadOnlySpan<int> nodes, int firstDepot) => new(
        Vehicle.Index,
        Unit + 1,
        Period,
        Start: nodes[0] - firstDepot,
        End: Vehicle.IsOpen ? null : nodes[^1] - firstDepot,
        Stops: [.. nodes[1..^1]]);

    /// <summary>Makes a spare tour stand for another vehicle and period.</summary>
    public void StandIn(Tour other)
    {
        // Each store of a reference costs a write barrier, and they seldom change.
        if (Vehicle != other.Vehicle || Period != other.Period)
        {
            (Vehicle, Period, Travel) = (other.Vehicle, other.Period, other.Travel);
        }
    }
}
