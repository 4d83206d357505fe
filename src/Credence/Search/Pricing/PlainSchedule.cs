using System.Runtime.CompilerServices;
using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>
/// Leaves at once and begins each visit as soon as its window opens. Where duration is free and unlimited, that is the
/// cheapest schedule if it is never late, or if no stop may be early. It saves most <see cref="SoftSchedule"/> passes.
/// </summary>
internal struct PlainSchedule
{
    private readonly SoftWindow[] windows;
    private readonly TimeSegment[] visits;
    private double clock, minutesLate, penalties;

    private PlainSchedule(CrispProblem problem, Tour tour) =>
        (windows, visits, clock) = (problem.Windows, problem.Visits, tour.Heads[0].EarliestEnd);

    /// <summary>The penalties of a tour that keeps its limits; null if another schedule might be cheaper.</summary>
    [MethodImpl(Hot.Path)]
    public static double? Cost(CrispProblem problem, Tour tour)
    {
        if (!Suits(tour.Vehicle))
        {
            return null;
        }

        PlainSchedule schedule = new(problem, tour);
        schedule.Follow(tour, 1, tour.Count);
        return schedule.Finish(problem, tour, tour.Legs[tour.Count].Minutes);
    }

    /// <summary>As <see cref="Cost"/>, with one more stop and the minutes to and from it.</summary>
    [MethodImpl(Hot.Path)]
    public static double? CostWith(CrispProblem problem, Tour tour, int position, int stop, double there, double onward)
    {
        if (!Suits(tour.Vehicle))
        {
            return null;
        }

        PlainSchedule schedule = new(problem, tour);
        schedule.Follow(tour, 1, position);
        schedule.Visit(stop, there);
        if (position == tour.Count)
        {
            return schedule.Finish(problem, tour, onward);
        }

        schedule.Visit(tour.Nodes[position + 1], onward);
        schedule.Follow(tour, position + 2, tour.Count);
        return schedule.Finish(problem, tour, tour.Legs[tour.Count].Minutes);
    }

    private static bool Suits(CrispVehicle vehicle) =>
        vehicle is { DurationCost: 0, MaxDuration: double.PositiveInfinity };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Follow(Tour tour, int first, int last)
    {
        for (int index = first; index <= last; index++)
        {
            Visit(tour.Nodes[index], tour.Legs[index - 1].Minutes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(int stop, double minutes)
    {
        ref readonly SoftWindow window = ref windows[stop];
        double begin = double.MaxNative(clock + minutes, window.Opens);
        double late = double.MaxNative(0, begin - window.Closes);
        minutesLate += late;
        penalties += window.LateRate * late;
        clock = begin + visits[stop].Busy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double? Finish(CrispProblem problem, Tour tour, double minutesHome) =>
        !problem.AllowsEarly || (minutesLate == 0 && clock + minutesHome <= tour.Tails[tour.Count + 1].LatestBegin)
            ? penalties
            : null;
}
