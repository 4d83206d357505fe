namespace Credence.Bench.Scale;

/// <summary>What one process needed for one problem.</summary>
/// <param name="Stops">The problem's size.</param>
/// <param name="Read">When the file was read.</param>
/// <param name="FirstPlan">When the search first served every required stop; null if it never did.</param>
/// <param name="End">When the last plan had passed the checker.</param>
/// <param name="Cost">That plan's cost.</param>
internal sealed record Footprint(int Stops, Milestone Read, Milestone? FirstPlan, Milestone End, double Cost);

/// <summary>Seconds since the launch, and the peak resident memory so far in millions of bytes.</summary>
internal sealed record Milestone(double Seconds, double Megabytes);
