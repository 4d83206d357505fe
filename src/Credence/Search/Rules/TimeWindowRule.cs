using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>Hard windows, shifts, depot hours and the longest duration must be kept.</summary>
internal readonly struct TimeWindowRule(CrispProblem problem)
{
    private readonly DurationSegment[] visits = problem.Visits;

    /// <summary>How many more minutes of driving and service the route's vehicle is allowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float SpareMinutes(WorkingRoute route) => (float)(route.Vehicle.MaxDuration - route.Whole.Busy);

    /// <summary>At which of eight positions the stop may be in time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> MayFit(
        WorkingRoute route, int first, in Detours detours, in FloatStop stop, Vector256<float> minutesOverLimit)
    {
        Vector256<float> arrival = route.Vectors.Ready.At(first) + detours.MinutesIn;
        Vector256<float> onward = detours.MinutesOut
            + Vector256.MaxNative(arrival + Vector256.Create(stop.Service), Vector256.Create(stop.EarliestEnd));
        Vector256<float> lateness =
            Vector256.MaxNative(arrival - Vector256.Create(stop.LatestBegin), onward - route.Vectors.Due.At(first));
        return Vector256.LessThanOrEqual(
            Vector256.MaxNative(lateness, minutesOverLimit),
            (onward * FloatStop.RelativeError) + Vector256.Create(stop.MinutesError));
    }

    /// <summary>Brings the route's time summaries up to date, and tells whether every limit is kept.</summary>
    /// <param name="route">A route whose nodes and legs are in place.</param>
    /// <param name="changedAt">The prefixes before it and the suffixes after it still hold; with 0, none do.</param>
    [MethodImpl(HotPath.Options)]
    public bool Summarise(WorkingRoute route, int changedAt)
    {
        bool inTime = SummarisePrefixes(route, changedAt);
        SummariseSuffixes(route, changedAt);
        return inTime && route.Whole.ShortestDuration <= route.Vehicle.MaxDuration;
    }

    /// <summary>The route's shortest duration with the stop, or infinity if it would break a limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DurationWith(WorkingRoute route, int position, int stop, double minutesIn, double minutesOut)
    {
        ref readonly DurationSegment prefix = ref route.Prefixes[position];
        ref readonly DurationSegment visit = ref visits[stop];
        ref readonly DurationSegment suffix = ref route.Suffixes[position + 1];
        DurationSegment served = prefix.Merge(minutesIn, visit);
        if (!prefix.CanReach(minutesIn, visit) || !served.CanReach(minutesOut, suffix))
        {
            return double.PositiveInfinity;
        }

        double duration = served.Merge(minutesOut, suffix).ShortestDuration;
        return duration <= route.Vehicle.MaxDuration ? duration : double.PositiveInfinity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool SummarisePrefixes(WorkingRoute route, int changedAt)
    {
        (int[] nodes, CrispLeg[] legs, DurationSegment[] prefixes, float[] ready) =
            (route.Nodes, route.Legs, route.Prefixes, route.Vectors.Ready);
        int count = route.Count;
        int index = Math.Max(changedAt, 1);
        prefixes[0] = route.Vehicle.Departure(route.Start);
        ready[0] = (float)prefixes[0].EarliestEnd;
        bool inTime = prefixes[0].EarliestEnd <= prefixes[0].LatestBegin;
        DurationSegment prefix = prefixes[index - 1];
        for (; index <= count; index++)
        {
            ref readonly DurationSegment visit = ref visits[nodes[index]];
            double minutes = legs[index - 1].Minutes;
            inTime &= prefix.CanReach(minutes, visit);
            prefixes[index] = prefix = prefix.Merge(minutes, visit);
            ready[index] = (float)prefix.EarliestEnd;
        }

        ref readonly DurationSegment arrival = ref route.Vehicle.Arrival(route.End);
        prefixes[count + 1] = prefix = prefix.Merge(legs[count].Minutes, arrival);
        return inTime && prefix.EarliestEnd <= arrival.LatestBegin;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SummariseSuffixes(WorkingRoute route, int changedAt)
    {
        (int[] nodes, CrispLeg[] legs, DurationSegment[] suffixes, float[] due) =
            (route.Nodes, route.Legs, route.Suffixes, route.Vectors.Due);
        int index = changedAt == 0 ? route.Count : Math.Min(changedAt, route.Count);
        suffixes[route.Count + 1] = route.Vehicle.Arrival(route.End);
        DurationSegment suffix = suffixes[index + 1];
        for (; index > 0; index--)
        {
            due[index] = (float)suffix.LatestBegin;
            suffixes[index] = suffix = visits[nodes[index]].Merge(legs[index].Minutes, suffix);
        }

        due[0] = (float)suffix.LatestBegin;
    }
}
