using System.Runtime.CompilerServices;
using Credence.Crisp;

namespace Credence.Search.Routes;

/// <summary>
/// One vehicle's route in one period, as the search holds it. Index 0 is the start depot, 1 to <see cref="Count"/>
/// are the stops, and the next is the end. Position p is the leg that leaves index p. Fields are public for speed;
/// an <see cref="IRouteEditor"/> keeps them in step.
/// </summary>
internal sealed class WorkingRoute(CrispVehicle vehicle, int period, CrispTravel travel)
{
    public CrispVehicle Vehicle = vehicle;
    public int Period = period;
    public CrispTravel Travel = travel;
    public int Count;
    public RouteTotals Totals;

    /// <summary>The longest run of nodes that the arrays hold.</summary>
    public int NodeCapacity;
    public int[] Nodes = [];
    public CrispLeg[] Legs = [];

    /// <summary>From the start up to and including each index.</summary>
    public DurationSegment[] Prefixes = [];

    /// <summary>From each index to the end.</summary>
    public DurationSegment[] Suffixes = [];

    /// <summary>In the first dimension.</summary>
    public LoadSummary Load;

    /// <summary>Those of the optional rules that keep one.</summary>
    public RuleSummary[] Summaries = [];

    public RouteVectors Vectors;

    /// <summary>Its place in the fleet; copies made for trials or undoing have none.</summary>
    public int Id { get; init; } = -1;

    /// <summary>Which vehicle of its type drives it, counting from 0.</summary>
    public int Unit { get; init; }

    public int Start => Nodes[0];

    public int End => Nodes[Count + 1];

    /// <summary>Where the vehicle's next route begins.</summary>
    public int NextStart => Vehicle.NextStart(Start, End);

    public double Cost => Totals.Cost;

    /// <summary>Whether it breaks a rule, as it may in the middle of a step.</summary>
    public bool IsInfeasible => Totals.Violations > 0;

    /// <summary>From the start to the end, in a timed problem.</summary>
    public ref readonly DurationSegment Whole => ref Prefixes[Count + 1];

    public ReadOnlySpan<int> Stops
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Count == 0 ? [] : Nodes.AsSpan(1, Count);
    }

    /// <summary>A route outside the fleet, for trials and undoing.</summary>
    public static WorkingRoute Scratch(CrispProblem problem) =>
        new(problem.Vehicles[0], 0, problem.Travel[0]);

    /// <summary>The summary that some rule of the problem keeps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Summary<T>() where T : RuleSummary
    {
        for (int index = 0; ; index++)
        {
            if (Summaries[index] is T summary)
            {
                return summary;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTimeCost(double cost) => Totals.Cost += Totals.TimeCost = cost;

    public int IndexOf(int stop) => Nodes.AsSpan(0, Count + 1).IndexOf(stop);

    public IndexedRoute ToIndexed(int firstDepot) => ToIndexed(Nodes.AsSpan(0, Count + 2), firstDepot);

    /// <summary>The route that this vehicle would drive through these nodes.</summary>
    public IndexedRoute ToIndexed(ReadOnlySpan<int> nodes, int firstDepot) => new(
        Vehicle.Index,
        Unit + 1,
        Period,
        Start: nodes[0] - firstDepot,
        End: Vehicle.IsOpen ? null : nodes[^1] - firstDepot,
        Stops: [.. nodes[1..^1]]);

    /// <summary>Makes a spare route stand for another vehicle and period.</summary>
    public void TakeVehicleOf(WorkingRoute other)
    {
        // Each store of a reference costs a write barrier, and they seldom change.
        if (Vehicle != other.Vehicle || Period != other.Period)
        {
            (Vehicle, Period, Travel) = (other.Vehicle, other.Period, other.Travel);
        }
    }
}
