namespace Credence;

/// <summary>How far a sweep has come.</summary>
public sealed record SweepProgress
{
    internal SweepProgress()
    {
    }

    /// <summary>The time since the call began.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The share of the whole sweep that is done, from 0 to 1.</summary>
    public double Fraction { get; internal init; }

    /// <summary>The level in hand.</summary>
    public double Credibility { get; internal init; }

    /// <summary>The search at that level; null in the report that says the level is done.</summary>
    public SolveProgress? Search { get; internal init; }
}
