using Credence.Maps;

namespace Credence.Planning;

/// <summary>Where a job gets its roads. By default it has none, and keeps the problem's own travel.</summary>
internal sealed record RoadOptions
{
    /// <summary>The address of an OSRM server.</summary>
    public string? Osrm { get; init; }

    /// <summary>The path of an OpenStreetMap extract.</summary>
    public string? Map { get; init; }

    /// <summary>The folder that keeps what is prepared from the map; null to keep nothing.</summary>
    public string? MapCache { get; init; }

    /// <summary>What drives on the map; null for a car.</summary>
    public RoadProfile? Profile { get; init; }

    /// <summary>Whether orders whose addresses the map cannot place are left out, and do not end the job.</summary>
    public bool SkipsUnlocated { get; init; }

    /// <summary>How far from a road a place may lie; null for the usual distance.</summary>
    public double? SnapMetres { get; init; }
}
