using Credence.Backtesting;

namespace Credence;

/// <summary>How one way of planning fared on the days as they really were. Figures are sums over all plans.</summary>
public sealed record BacktestOutcome
{
    internal BacktestOutcome(IReadOnlyList<DrivenPlan> days)
    {
        Days = days;
        Loads = new ObservedRate([.. days.Select(day => day.Loads.Counts)]);
        Hours = new ObservedRate([.. days.Select(day => day.Hours.Counts)]);
        Windows = new ObservedRate([.. days.Select(day => day.Windows.Counts)]);
        TightestWindows = new ObservedRate([.. days.Select(day => day.TightestWindows.Counts)]);
    }

    /// <summary>The service level that was promised; null for plans on plain numbers.</summary>
    public double? ServiceLevel { get; internal init; }

    /// <summary>The share that was added to every average, such as 0.2; null under a service level.</summary>
    public double? Padding { get; internal init; }

    /// <summary>Routes that needed no extra depot trip, of those with a capacity.</summary>
    public ObservedRate Loads { get; }

    /// <summary>Routes that ended in time, of those with a limit on it.</summary>
    public ObservedRate Hours { get; }

    /// <summary>Hard windows that were met.</summary>
    public ObservedRate Windows { get; }

    /// <summary>The same for the one window of each route that was forecast to be the least safe.</summary>
    public ObservedRate TightestWindows { get; }

    /// <summary>The lowest of <see cref="Loads"/>, <see cref="Hours"/> and <see cref="Windows"/>.</summary>
    public ObservedRate Achieved =>
        new[] { Loads, Hours, Windows }.OrderBy(rate => rate.Total == 0).ThenBy(rate => rate.Share).First();

    /// <summary>The number of routes.</summary>
    public int Routes => Days.Sum(day => day.Plan.Routes.Count);

    /// <summary>Required visits that the plans left out. Each costs a trip of its own, and is in no rate.</summary>
    public int LeftOut => Days.Sum(day => day.Plan.RequiredLeftOut);

    /// <summary>The distance as planned.</summary>
    public double Distance => Days.Sum(day => day.Distance);

    /// <summary>The distance of the extra depot trips.</summary>
    public double ExtraDistance => Days.Sum(day => day.ExtraDistance);

    /// <summary>The cost as driven, extra trips included.</summary>
    public double Cost => Days.Sum(day => day.Cost);

    /// <summary>
    /// Under a service level: the cheapest flat padding that turned out to be as safe in loads, hours and windows,
    /// chosen in hindsight; null if none up to 300% did.
    /// </summary>
    public BacktestOutcome? PaddedAsSafe { get; internal init; }

    /// <summary>The plans, in the order of <see cref="Backtest.Dates"/>.</summary>
    public IReadOnlyList<CheckedPlan> Plans => [.. Days.Select(day => day.Plan)];

    internal IReadOnlyList<DrivenPlan> Days { get; }
}
