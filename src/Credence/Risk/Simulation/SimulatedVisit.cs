namespace Credence;

/// <summary>When one visit begins. Times are in minutes; probabilities are shares of the runs, from 0 to 1.</summary>
public sealed record SimulatedVisit
{
    internal SimulatedVisit(Visit visit) => Visit = visit;

    /// <summary>The visit as planned.</summary>
    public Visit Visit { get; }

    /// <summary>The chance of beginning by the close of the window, soft or hard; 1 if it never closes.</summary>
    public double OnTimeProbability { get; internal init; }

    /// <summary>
    /// The chance that service begins by the latest time allowed: the close of a hard window, or the end of
    /// <see cref="Stop.MaxLate"/>; 1 if there is no such time.
    /// </summary>
    public double HardLimitProbability { get; internal init; }

    /// <summary>The time by which service has begun in 5% of runs.</summary>
    public double BeginP5 { get; internal init; }

    /// <summary>The time by which service has begun in half of the runs.</summary>
    public double BeginP50 { get; internal init; }

    /// <summary>The time by which service has begun in 95% of runs.</summary>
    public double BeginP95 { get; internal init; }
}
