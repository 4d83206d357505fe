using System.Diagnostics;

namespace Credence.Solving;

/// <summary>Tells when a call must stop working out why stops are left out.</summary>
/// <param name="limit">The call's time limit, if it has one.</param>
/// <param name="began">When the call began, as a <see cref="Stopwatch"/> timestamp.</param>
/// <param name="cancellation">Ends the work as the time limit does.</param>
internal sealed class ExplanationClock(TimeSpan? limit, long began, CancellationToken cancellation)
{
    /// <summary>The search uses up the time, so this much is always allowed. It explains hundreds of stops.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(200);

    private long? firstAsked;

    public bool IsOutOfTime() =>
        (cancellation.IsCancellationRequested || Stopwatch.GetElapsedTime(began) > limit)
        && Stopwatch.GetElapsedTime(firstAsked ??= Stopwatch.GetTimestamp()) > Grace;
}
