namespace Credence.Methods.Generating;

/// <summary>A generated stop with its point on the flat map.</summary>
internal sealed record PlacedStop(MapPoint Point, Stop Stop);
