using System.Collections.ObjectModel;

namespace Credence;

/// <summary>One visit to make. Times are in minutes.</summary>
/// <remarks>A delivery and a pickup that may be separate visits are two stops at one place.</remarks>
public sealed record Stop
{
    /// <summary>A stop. Without a place, its id names its row in the travel matrices.</summary>
    /// <exception cref="InputException">The id is empty.</exception>
    public Stop(string id, Place? place = null)
    {
        Id = id;
        Place = place ?? Place.ById;
    }

    /// <summary>The name that plans use; unique among stops.</summary>
    public string Id { get; init => field = Require.Name(value, "id"); }

    /// <summary>Where it is.</summary>
    public Place Place { get; init => field = value ?? Place.ById; }

    /// <summary>What is brought from the depot.</summary>
    public Amount Delivery { get; init => field = value ?? Amount.None; } = Amount.None;

    /// <summary>What is taken back to the depot.</summary>
    public Amount Pickup { get; init => field = value ?? Amount.None; } = Amount.None;

    /// <summary>How long the visit takes.</summary>
    public Estimate Service { get; init; }

    /// <summary>Time to park and reach the door, before service; not spent when coming from the same place.</summary>
    public Estimate Access { get; init; }

    /// <summary>When service may begin. It may run on past the end.</summary>
    public TimeWindow Window { get; init; }

    /// <summary>The cost of each minute that service begins before the window; null forbids it.</summary>
    public double? EarlyPenalty { get; init => field = Require.NotNegative(value, "earlyPenalty"); }

    /// <summary>The cost of each minute that service begins after the window; null forbids it.</summary>
    public double? LatePenalty { get; init => field = Require.NotNegative(value, "latePenalty"); }

    /// <summary>The most minutes late that <see cref="LatePenalty"/> can buy; null for no limit.</summary>
    public double? MaxLate { get; init => field = Require.NotNegative(value, "maxLate"); }

    /// <summary>The cost of leaving the stop out, which makes it optional; null for a required stop.</summary>
    public double? SkipPenalty { get; init => field = Require.NotNegative(value, "skipPenalty"); }

    /// <summary>The skills that the vehicle must have, all of them.</summary>
    public IReadOnlyList<string> Requires { get; init => field = Require.Names(value, "requires"); } = [];

    /// <summary>The periods to choose from for the visit; empty for any.</summary>
    public IReadOnlyList<string> Periods { get; init => field = Require.Names(value, "period"); } = [];

    /// <summary>
    /// Your own texts by name, such as an address or a phone number, in the order given. They play no part in planning.
    /// </summary>
    public IReadOnlyDictionary<string, string> Details { get; init => field = Require.Texts(value, "details"); } =
        ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The earliest begin at any price.</summary>
    internal double EarliestBegin => EarlyPenalty is null ? Window.Opens : 0;

    /// <summary>The latest begin at any price.</summary>
    internal double LatestBegin => Window.Closes + (LatePenalty is null ? 0 : MaxLate ?? double.PositiveInfinity);

    internal bool AllowsPeriod(string? period) => period is null || Periods.Count == 0 || Periods.Contains(period);
}
