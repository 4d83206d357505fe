namespace Credence;

/// <summary>How far a search has come, and the best that it has found.</summary>
public sealed record SolveProgress
{
    internal SolveProgress()
    {
    }

    /// <summary>The time since the call began.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The share of the time or iterations that is spent, from 0 to 1.</summary>
    public double Fraction { get; internal init; }

    /// <summary>The steps taken, on all threads together.</summary>
    public long Iterations { get; internal init; }

    /// <summary>The cost of the best plan.</summary>
    public double Cost { get; internal init; }

    /// <summary>The number of routes in the best plan.</summary>
    public int Routes { get; internal init; }

    /// <summary>How many required stops the best plan leaves out.</summary>
    public int RequiredLeftOut { get; internal init; }
}
