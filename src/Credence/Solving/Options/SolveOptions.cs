namespace Credence;

/// <summary>
/// How to search. With neither a time nor a number of iterations, the effort follows the problem's size.
/// </summary>
public sealed record SolveOptions
{
    /// <summary>How long the call may take. With <see cref="Iterations"/> too, it only cuts the search off.</summary>
    public TimeSpan? Time
    {
        get;
        init
        {
            Require.NotNegative(value?.TotalSeconds, "time");
            field = value;
        }
    }

    /// <summary>
    /// How many steps each thread takes, 0 or more. The same seed and threads then give the same plan.
    /// </summary>
    public long? Iterations { get; init => field = (long?)Require.NotNegative((double?)value, "iterations"); }

    /// <summary>Fixes the search's random choices; 1 unless given.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many threads search, from 1 to 1,024; one for each core unless given.</summary>
    public int Threads { get; init => field = (int)Require.Between(value, 1, 1024, "threads"); } =
        Environment.ProcessorCount;

    /// <summary>
    /// The level to plan at. Null takes the problem's or, with <see cref="ServiceLevel"/> or
    /// <see cref="MinimizeExpectedCost"/>, 0.5.
    /// </summary>
    public double? Credibility { get; init => field = value is { } level ? Require.Credibility(level) : null; }

    /// <summary>
    /// The probability, above 0 and under 1, with which each route must finish without an extra depot trip and each
    /// hard window must be met; null to rely on credibility alone.
    /// </summary>
    public double? ServiceLevel { get; init => field = Require.ServiceLevel(value); }

    /// <summary>Whether to minimise the planned cost plus the expected cost of extra depot trips.</summary>
    public bool MinimizeExpectedCost { get; init; }

    /// <summary>
    /// One correlation among all estimates, from 0 to 1, in place of <see cref="Problem.Correlation"/>; or null.
    /// </summary>
    public double? Correlation
    {
        get;
        init => field = value is { } given ? Require.Between(given, 0, 1, "correlation") : null;
    }

    /// <summary>
    /// A plan to start from. It may be broken or lack stops; if it is valid, the result is no worse. Among like
    /// vehicles, the new routes go to those that keep the most stops with their vehicle in this plan.
    /// </summary>
    public Plan? Initial { get; init; }

    /// <summary>
    /// What the search charges for each stop that gets another vehicle than in <see cref="Initial"/>; 0 or more. It
    /// steers the search, and is no part of the plan's cost.
    /// </summary>
    public double ChangeCost { get; init => field = Require.NotNegative(value, "changeCost"); }

    /// <summary>Another method, from the Credence.Methods package; null for the default engine.</summary>
    public SolveMethod? Method { get; init; }

    /// <summary>Whether risk is judged for each route as a whole, and not by a margin on every estimate.</summary>
    internal bool IsPooled => ServiceLevel is not null || MinimizeExpectedCost;
}
