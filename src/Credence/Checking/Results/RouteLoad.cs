namespace Credence;

/// <summary>A route's load in one dimension, at the plan's credibility.</summary>
public sealed record RouteLoad
{
    internal RouteLoad(string dimension) => Dimension = dimension;

    /// <summary>The dimension; empty for plain amounts.</summary>
    public string Dimension { get; }

    /// <summary>What is aboard on leaving the depot.</summary>
    public double AtDeparture { get; internal init; }

    /// <summary>The most that is aboard on any leg.</summary>
    public double Peak { get; internal init; }

    /// <summary>What the vehicle can be trusted to hold; null for no limit.</summary>
    public double? Capacity { get; internal init; }
}
