namespace Credence;

/// <summary>A span of the day, in minutes from midnight. The default has no bounds.</summary>
public readonly record struct TimeWindow
{
    /// <summary>A window from one minute to another; null is no bound.</summary>
    /// <exception cref="InputException">A bound is negative or not finite, or the end comes first.</exception>
    public TimeWindow(double? from, double? to)
    {
        From = Require.NotNegative(from, "");
        To = Require.NotNegative(to, "");
        if (from > to)
        {
            throw new InputException(
                "",
                $"it ends at {Wording.Time(Closes)}, before it begins at {Wording.Time(Opens)}; swap the two or, "
                + "past midnight, keep counting, as in \"25:30\".");
        }
    }

    /// <summary>The first minute, or null for no bound.</summary>
    public double? From { get; }

    /// <summary>The last minute, or null for no bound.</summary>
    public double? To { get; }

    internal double Opens => From ?? 0;

    internal double Closes => To ?? double.PositiveInfinity;
}
