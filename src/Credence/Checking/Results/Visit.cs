namespace Credence;

/// <summary>One stop on a route, at the plan's credibility. Times are in minutes.</summary>
public sealed record Visit
{
    internal Visit(Stop stop) => Stop = stop;

    /// <summary>The stop.</summary>
    public Stop Stop { get; }

    /// <summary>The distance from the place before, as priced.</summary>
    public double Distance { get; internal init; }

    /// <summary>When the driver is at the door, after travel and access.</summary>
    public double Arrival { get; internal init; }

    /// <summary>When service begins.</summary>
    public double Begin { get; internal init; }

    /// <summary>When service ends.</summary>
    public double End { get; internal init; }

    /// <summary>How long before the window service begins; 0 if it does not.</summary>
    public double Early { get; internal init; }

    /// <summary>How long after the window service begins; 0 if it does not.</summary>
    public double Late { get; internal init; }

    /// <summary>The time from the begin of service to the close of the window; null if it never closes.</summary>
    public double? Slack => Stop.Window.To is { } closes ? Math.Max(0, closes - Begin) : null;

    /// <summary>The minute past which the plan does not wait for the window; null if it sets none.</summary>
    internal double? WaitLimit { get; init; }

    /// <summary>When service begins on a day when the driver comes sooner.</summary>
    internal double NotBefore =>
        Math.Max(Stop.EarliestBegin, Math.Min(Math.Min(Stop.Window.Opens, Begin), WaitLimit ?? Begin));

    /// <summary>What is aboard on leaving, in each of the problem's <see cref="Problem.Dimensions"/>.</summary>
    public IReadOnlyList<double> Load { get; internal init; } = [];
}
