using System.Runtime.CompilerServices;
using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>
/// Windows, shifts, depot hours and the longest duration must be kept; time and soft windows have a price.
/// </summary>
internal readonly struct TimeRule<TRules>(CrispProblem problem)
    where TRules : struct, IRules
{
    private readonly TimeSegment[] visits = problem.Visits;
    private readonly SoftWindow[] windows = problem.Windows;
    private readonly SoftSchedule? softSchedule = problem.HasSoftWindows ? new SoftSchedule(problem) : null;

    /// <summary>Brings the tour's time summaries up to date, and tells whether every limit is kept.</summary>
    [MethodImpl(Hot.Path)]
    public bool Summarise(Tour tour, int changedAt)
    {
        bool inTime = SummariseHeads(tour, changedAt);
        SummariseTails(tour, changedAt);
        if (TRules.Extras && softSchedule is not null)
        {
            SummariseUnpenalised(tour);
        }

        return inTime && tour.Heads[tour.Count + 1].ShortestDuration <= tour.Vehicle.MaxDuration;
    }

    /// <summary>What the cheapest schedule costs, for a tour that keeps its limits.</summary>
    public double Cost(Tour tour) =>
        softSchedule?.Cost(tour) ?? tour.Vehicle.DurationCost * tour.Heads[tour.Count + 1].ShortestDuration;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SummariseHeads(Tour tour, int changedAt)
    {
        (int[] nodes, Hop[] legs, TimeSegment[] heads, float[] ready) =
            (tour.Nodes, tour.Legs, tour.Heads, tour.Lanes.Ready);
        int count = tour.Count;
        int index = Math.Max(changedAt, 1);
        heads[0] = tour.Vehicle.Departure(tour.Start);
        ready[0] = (float)heads[0].EarliestEnd;
        bool inTime = heads[0].EarliestEnd <= heads[0].LatestBegin;
        TimeSegment head = heads[index - 1];
        for (; index <= count; index++)
        {
            ref readonly TimeSegment visit = ref visits[nodes[index]];
            double minutes = legs[index - 1].Minutes;
            inTime &= head.CanReach(minutes, visit);
            heads[index] = head = head.Then(minutes, visit);
            ready[index] = (float)head.EarliestEnd;
        }

        ref readonly TimeSegment arrival = ref tour.Vehicle.Arrival(tour.End);
        heads[count + 1] = head = head.Then(legs[count].Minutes, arrival);
        return inTime && head.EarliestEnd <= arrival.LatestBegin;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SummariseTails(Tour tour, int changedAt)
    {
        (int[] nodes, Hop[] legs, TimeSegment[] tails, float[] due) =
            (tour.Nodes, tour.Legs, tour.Tails, tour.Lanes.Due);
        int index = changedAt == 0 ? tour.Count : Math.Min(changedAt, tour.Count);
        tails[tour.Count + 1] = tour.Vehicle.Arrival(tour.End);
        TimeSegment tail = tails[index + 1];
        for (; index > 0; index--)
        {
            due[index] = (float)tail.LatestBegin;
            tails[index] = tail = visits[nodes[index]].Then(legs[index].Minutes, tail);
        }

        due[0] = (float)tail.LatestBegin;
    }

    [MethodImpl(Hot.Path)]
    private void SummariseUnpenalised(Tour tour)
    {
        double ready = tour.Heads[0].EarliestEnd;
        double due = tour.Tails[tour.Count + 1].LatestBegin;
        for (int forward = 0, backward = tour.Count; backward >= 0; forward++, backward--)
        {
            tour.Lanes.ReadyUnpenalised[forward] = (float)ready;
            tour.Lanes.DueUnpenalised[backward] = (float)due;
            if (backward > 0)
            {
                (int next, int previous) = (tour.Nodes[forward + 1], tour.Nodes[backward]);
                ready = double.MaxNative(ready + tour.Legs[forward].Minutes, windows[next].Opens) + visits[next].Busy;
                due = double.MinNative(
                    due - tour.Legs[backward].Minutes - visits[previous].Busy, windows[previous].Closes);
            }
        }
    }
}
