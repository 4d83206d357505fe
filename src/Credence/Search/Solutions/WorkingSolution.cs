using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Credence.Common;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;

namespace Credence.Search.Solutions;

/// <summary>
/// The solution that one thread works on. A step's changes are committed or undone, at the cost of those changes.
/// </summary>
internal sealed class WorkingSolution(SearchContext context, IRouteEditor editor)
{
    private readonly IndexSet touched = new();

    /// <summary>The touched routes as they were, in the order of <see cref="Touched"/>.</summary>
    private readonly List<WorkingRoute> saved = [];
    private readonly bool countsRoutes = context.Problem.FewestRoutesFirst;
    private double routeCost;
    private double committedRouteCost;

    public Fleet Fleet { get; } = new(context.Problem);

    public UsedRoutes UsedRoutes { get; } = new();

    public StopAssignments Stops { get; } = new(context.Problem, context.LikelyUnservable);

    /// <summary>The stops that the current step has yet to place.</summary>
    public List<int> Removed { get; } = [];

    /// <summary>The ids of the routes that the current step has changed.</summary>
    public IndexSet Touched => touched;

    /// <summary>
    /// The objective. Removed stops count for nothing, so within a step it only rises as they are placed.
    /// </summary>
    public Score Score => new(Stops.LeftOut, Routes, Cost);

    /// <summary>The objective with missing stops counted by their weights, and routes by theirs.</summary>
    public Score WeightedScore => new(Stops.WeightedLeftOut, Routes, WeightedCost);

    /// <summary>What each driven route weighs on top of its cost.</summary>
    public double RouteWeight { get; set; }

    /// <summary>Counts every stop of its subproblem, served or not, which is near enough to size a ruin.</summary>
    public double MeanRouteLength => (double)OwnStops.Length / Math.Max(1, UsedRoutes.Count);

    /// <summary>The stops of its subproblem.</summary>
    public int[] OwnStops { get; set; } = [];

    private int Routes => countsRoutes ? UsedRoutes.Count : 0;

    private double Cost => routeCost + Stops.SkipCost;

    private double WeightedCost => Cost + (RouteWeight * UsedRoutes.Count);

    /// <summary>
    /// By how much the cost may rise before <see cref="WeightedScore"/> no longer beats a ceiling. It is infinite,
    /// one way or the other, where stops or routes decide.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double MarginUnder(in Score ceiling)
    {
        long ahead = Stops.WeightedLeftOut != ceiling.LeftOut
            ? ceiling.LeftOut - Stops.WeightedLeftOut
            : ceiling.Routes - Routes;
        return ahead == 0 ? ceiling.Cost - WeightedCost : ahead * double.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WorkingRoute? RouteOf(int stop) => Stops[stop] is >= 0 and int id ? Fleet[id] : null;

    /// <summary>A touched route as it was before the current step.</summary>
    public WorkingRoute Original(WorkingRoute route) => saved[touched.PlaceOf(route.Id)];

    public bool IsInfeasible()
    {
        foreach (int id in touched.Members)
        {
            if (Fleet[id].IsInfeasible)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkRemoved(int stop)
    {
        Stops.Move(stop, StopAssignments.Removed);
        Removed.Add(stop);
    }

    public void LeaveRemovedUnassigned()
    {
        foreach (int stop in Removed)
        {
            Stops.Move(stop, StopAssignments.Unassigned);
        }

        Removed.Clear();
    }

    public void Insert(WorkingRoute route, int position, int stop)
    {
        BeginChange(route);
        editor.Insert(route, position, stop);
        EndChange(route);
        Stops.Move(stop, route.Id);
    }

    /// <summary>Takes a run of stops off a route, and makes them removed.</summary>
    public void Remove(WorkingRoute route, int index, int count)
    {
        if (count == 0)
        {
            return;
        }

        foreach (int stop in route.Nodes.AsSpan(index, count))
        {
            MarkRemoved(stop);
        }

        BeginChange(route);
        editor.Remove(route, index, count);
        EndChange(route);
    }

    /// <summary>Takes a run of stops off a route again, which are still among <see cref="Removed"/>.</summary>
    public void TakeBack(WorkingRoute route, int index, int count)
    {
        foreach (int stop in route.Nodes.AsSpan(index, count))
        {
            Stops.Move(stop, StopAssignments.Removed);
        }

        BeginChange(route);
        editor.Remove(route, index, count);
        EndChange(route);
    }

    /// <summary>Replaces a route. The caller finds a new place for any stop that it loses.</summary>
    public void Set(WorkingRoute route, int start, ReadOnlySpan<int> stops, int end)
    {
        BeginChange(route);
        editor.Set(route, start, stops, end);
        EndChange(route);
        foreach (int stop in stops)
        {
            Stops.Move(stop, route.Id);
        }
    }

    public void Commit()
    {
        Stops.Commit();
        committedRouteCost = routeCost;
        touched.Clear();
        Removed.Clear();
    }

    public void Undo()
    {
        ReadOnlySpan<WorkingRoute> originals = CollectionsMarshal.AsSpan(saved);
        for (int place = 0; place < touched.Count; place++)
        {
            WorkingRoute route = Fleet[touched[place]];
            editor.Copy(originals[place], route);
            EndChange(route);
        }

        Stops.Undo();
        routeCost = committedRouteCost;
        Commit();
    }

    /// <summary>Empties the solution, and hands every stop back.</summary>
    public void Clear()
    {
        while (UsedRoutes.Count > 0)
        {
            WorkingRoute route = Fleet[UsedRoutes.Ids[^1]];
            editor.Set(route, route.Start, [], route.End);
            EndChange(route);
        }

        Stops.Reset();
        routeCost = 0;
        Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginChange(WorkingRoute route)
    {
        routeCost -= route.Cost;
        if (touched.Add(route.Id))
        {
            if (saved.Count < touched.Count)
            {
                saved.Add(WorkingRoute.Scratch(context.Problem));
            }

            editor.Copy(route, saved[touched.Count - 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndChange(WorkingRoute route)
    {
        routeCost += route.Cost;
        UsedRoutes.Update(route);
        if (route.Count == 0)
        {
            Fleet.MarkIdle(route);
        }
    }
}
