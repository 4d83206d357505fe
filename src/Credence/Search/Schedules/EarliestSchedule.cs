using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Schedules;

/// <summary>
/// Leaves at once and begins each visit as soon as its window opens. Where duration is free and unlimited, that is the
/// cheapest schedule if it is never late, or if no stop may be early. It saves most <see cref="OptimalSchedule"/>
/// passes.
/// </summary>
internal struct EarliestSchedule
{
    private readonly SoftWindow[] windows;
    private readonly DurationSegment[] visits;
    private double clock, minutesLate, penalties;

    private EarliestSchedule(CrispProblem problem, WorkingRoute route) =>
        (windows, visits, clock) = (problem.Windows, problem.Visits, route.Prefixes[0].EarliestEnd);

    /// <summary>The penalties of a route that keeps its limits; null if another schedule might be cheaper.</summary>
    [MethodImpl(HotPath.Options)]
    public static double? Cost(CrispProblem problem, WorkingRoute route)
    {
        if (!Suits(route.Vehicle))
        {
            return null;
        }

        EarliestSchedule schedule = new(problem, route);
        schedule.Follow(route, 1, route.Count);
        return schedule.Finish(problem, route, route.Legs[route.Count].Minutes);
    }

    /// <summary>As <see cref="Cost"/>, with one more stop and the minutes to and from it.</summary>
    [MethodImpl(HotPath.Options)]
    public static double? CostWith(
        CrispProblem problem, WorkingRoute route, int position, int stop, double there, double onward)
    {
        if (!Suits(route.Vehicle))
        {
            return null;
        }

        EarliestSchedule schedule = new(problem, route);
        schedule.Follow(route, 1, position);
        schedule.Visit(stop, there);
        if (position == route.Count)
        {
            return schedule.Finish(problem, route, onward);
        }

        schedule.Visit(route.Nodes[position + 1], onward);
        schedule.Follow(route, position + 2, route.Count);
        return schedule.Finish(problem, route, route.Legs[route.Count].Minutes);
    }

    private static bool Suits(CrispVehicle vehicle) =>
        vehicle is { DurationCost: 0, MaxDuration: double.PositiveInfinity };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Follow(WorkingRoute route, int first, int last)
    {
        for (int index = first; index <= last; index++)
        {
            Visit(route.Nodes[index], route.Legs[index - 1].Minutes);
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
    private readonly double? Finish(CrispProblem problem, WorkingRoute route, double minutesHome) =>
        !problem.AllowsEarly || (minutesLate == 0 && clock + minutesHome <= route.Suffixes[route.Count + 1].LatestBegin)
            ? penalties
            : null;
}
