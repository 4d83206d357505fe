using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Credence.Search.Tours;

/// <summary>
/// The solution that one thread works on. A step's changes are committed or undone, at the cost of those changes.
/// </summary>
internal sealed class Solution(Landscape landscape, ITourEditor editor)
{
    private readonly IndexSet touched = new();

    /// <summary>The touched tours as they were, in the order of <see cref="Touched"/>.</summary>
    private readonly List<Tour> saved = [];
    private readonly bool countsRoutes = landscape.Problem.FewestRoutesFirst;
    private double tourCost;
    private double committedTourCost;

    public Fleet Fleet { get; } = new(landscape.Problem);

    public DrivenTours Driven { get; } = new();

    public Whereabouts Stops { get; } = new(landscape.Problem, landscape.LongShots);

    /// <summary>The stops that the current step has yet to place.</summary>
    public List<int> Loose { get; } = [];

    /// <summary>The ids of the tours that the current step has changed.</summary>
    public IndexSet Touched => touched;

    /// <summary>
    /// The objective. Loose stops count for nothing, so within a step it only rises as they are placed.
    /// </summary>
    public Score Score => new(Stops.LeftOut, Routes, Cost);

    /// <summary>The objective with missing stops counted by their weights, and tours by theirs.</summary>
    public Score WeightedScore => new(Stops.Burden, Routes, WeightedCost);

    /// <summary>What each driven tour weighs on top of its cost.</summary>
    public double TourWeight { get; set; }

    /// <summary>Counts every stop in its care, served or not, which is near enough to size a ruin.</summary>
    public double MeanTourLength => (double)StopsInCare / Math.Max(1, Driven.Count);

    public int StopsInCare { get; set; }

    private int Routes => countsRoutes ? Driven.Count : 0;

    private double Cost => tourCost + Stops.SkipCost;

    private double WeightedCost => Cost + (TourWeight * Driven.Count);

    /// <summary>
    /// By how much the cost may rise before <see cref="WeightedScore"/> no longer beats a ceiling. It is infinite,
    /// one way or the other, where stops or routes decide.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double HeadroomUnder(in Score ceiling)
    {
        long ahead = Stops.Burden != ceiling.LeftOut ? ceiling.LeftOut - Stops.Burden : ceiling.Routes - Routes;
        return ahead == 0 ? ceiling.Cost - WeightedCost : ahead * double.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tour? TourOf(int stop) => Stops[stop] is >= 0 and int id ? Fleet[id] : null;

    /// <summary>A touched tour as it was before the current step.</summary>
    public Tour Original(Tour tour) => saved[touched.PlaceOf(tour.Id)];

    public bool HasFlaws()
    {
        foreach (int id in touched.Members)
        {
            if (Fleet[id].IsFlawed)
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Loosen(int stop)
    {
        Stops.Move(stop, Whereabouts.Loose);
        Loose.Add(stop);
    }

    public void LeaveLooseOut()
    {
        foreach (int stop in Loose)
        {
            Stops.Move(stop, Whereabouts.Absent);
        }

        Loose.Clear();
    }

    public void Insert(Tour tour, int position, int stop)
    {
        BeginChange(tour);
        editor.Insert(tour, position, stop);
        EndChange(tour);
        Stops.Move(stop, tour.Id);
    }

    /// <summary>Takes a run of stops off a tour, and makes them loose.</summary>
    public void Remove(Tour tour, int index, int count)
    {
        if (count == 0)
        {
            return;
        }

        foreach (int stop in tour.Nodes.AsSpan(index, count))
        {
            Loosen(stop);
        }

        BeginChange(tour);
        editor.Remove(tour, index, count);
        EndChange(tour);
    }

    /// <summary>Replaces a tour. The caller finds a new place for any stop that it loses.</summary>
    public void Set(Tour tour, int start, ReadOnlySpan<int> stops, int end)
    {
        BeginChange(tour);
        editor.Set(tour, start, stops, end);
        EndChange(tour);
        foreach (int stop in stops)
        {
            Stops.Move(stop, tour.Id);
        }
    }

    public void Commit()
    {
        Stops.Commit();
        committedTourCost = tourCost;
        touched.Clear();
        Loose.Clear();
    }

    public void Undo()
    {
        ReadOnlySpan<Tour> originals = CollectionsMarshal.AsSpan(saved);
        for (int place = 0; place < touched.Count; place++)
        {
            Tour tour = Fleet[touched[place]];
            editor.Copy(originals[place], tour);
            EndChange(tour);
        }

        Stops.Undo();
        tourCost = committedTourCost;
        Commit();
    }

    /// <summary>Empties the solution, and hands every stop back.</summary>
    public void Clear()
    {
        while (Driven.Count > 0)
        {
            Tour tour = Fleet[Driven.Ids[^1]];
            editor.Set(tour, tour.Start, [], tour.End);
            EndChange(tour);
        }

        Stops.Reset();
        tourCost = 0;
        Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginChange(Tour tour)
    {
        tourCost -= tour.Cost;
        if (touched.Add(tour.Id))
        {
            if (saved.Count < touched.Count)
            {
                saved.Add(Tour.Spare(landscape.Problem));
            }

            editor.Copy(tour, saved[touched.Count - 1]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndChange(Tour tour)
    {
        tourCost += tour.Cost;
        Driven.Update(tour);
        if (tour.Count == 0)
        {
            Fleet.NoteIdle(tour);
        }
    }
}
