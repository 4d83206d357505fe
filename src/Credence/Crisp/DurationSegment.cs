using System.Runtime.CompilerServices;

namespace Credence.Crisp;

/// <summary>
/// A run of visits as three numbers, so that two runs join in constant time (after Savelsbergh, 1992).
/// </summary>
/// <param name="Busy">Driving and service, without any waiting.</param>
/// <param name="EarliestEnd">The first minute at which the run can be over.</param>
/// <param name="LatestBegin">The last minute at which it can begin and keep its windows.</param>
internal readonly record struct DurationSegment(double Busy, double EarliestEnd, double LatestBegin)
{
    /// <summary>The least time that the run takes, with the waiting that cannot be avoided.</summary>
    public double ShortestDuration => double.MaxNative(Busy, EarliestEnd - LatestBegin);

    public bool CanReach(double minutes, in DurationSegment next) => EarliestEnd + minutes <= next.LatestBegin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public DurationSegment Merge(double minutes, in DurationSegment next) => new(
        Busy + (minutes + next.Busy),
        double.MaxNative(EarliestEnd + (minutes + next.Busy), next.EarliestEnd),
        double.MinNative(LatestBegin, next.LatestBegin - (minutes + Busy)));
}
