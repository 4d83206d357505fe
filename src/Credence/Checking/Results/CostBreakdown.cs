namespace Credence;

/// <summary>The cost of a route or a plan, part by part.</summary>
public sealed record CostBreakdown
{
    internal CostBreakdown()
    {
    }

    /// <summary>The fixed cost of the routes driven.</summary>
    public double Fixed { get; internal init; }

    /// <summary>The cost of the distance driven.</summary>
    public double Distance { get; internal init; }

    /// <summary>The cost of the time on the road.</summary>
    public double Duration { get; internal init; }

    /// <summary>Penalties for beginning before a window.</summary>
    public double Early { get; internal init; }

    /// <summary>Penalties for beginning after a window.</summary>
    public double Late { get; internal init; }

    /// <summary>Penalties for optional stops left out.</summary>
    public double Skipped { get; internal init; }

    /// <summary>The sum of the parts.</summary>
    public double Total => Fixed + Distance + Duration + Early + Late + Skipped;

    internal CostBreakdown Plus(CostBreakdown other) => new()
    {
        Fixed = Fixed + other.Fixed,
        Distance = Distance + other.Distance,
        Duration = Duration + other.Duration,
        Early = Early + other.Early,
        Late = Late + other.Late,
        Skipped = Skipped + other.Skipped,
    };
}
