namespace Credence.Planning;

/// <summary>Where a job gets its roads. By default it has none, and keeps the problem's own travel.</summary>
internal sealed record RoadOptions
{
    /// <summary>The address of an OSRM server.</summary>
    public string? Osrm { get; init; }

    /// <summary>How far from a road a place may lie; null for the usual distance.</summary>
    public double? SnapMetres { get; init; }
}
