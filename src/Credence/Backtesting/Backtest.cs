namespace Credence;

/// <summary>What was promised for past days, from earlier records only, and what was achieved.</summary>
public sealed record Backtest
{
    internal Backtest(BacktestOptions options, IReadOnlyList<BacktestOutcome> paddings) =>
        (Options, Paddings) = (options, paddings);

    /// <summary>The options that were used.</summary>
    public BacktestOptions Options { get; }

    /// <summary>The first date of each day or week that was planned.</summary>
    public IReadOnlyList<DateOnly> Dates { get; internal init; } = [];

    /// <summary>The number of visits to make, on all those dates.</summary>
    public int Visits { get; internal init; }

    /// <summary>The outcome of each service level, lowest first.</summary>
    public IReadOnlyList<BacktestOutcome> Levels { get; internal init; } = [];

    /// <summary>The outcome of each flat padding that was tried, lowest first.</summary>
    public IReadOnlyList<BacktestOutcome> Paddings { get; }

    /// <summary>The outcome of planning on the averages of earlier records.</summary>
    public BacktestOutcome Averages => Paddings[0];
}
