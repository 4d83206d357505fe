namespace Credence.Methods.Shared;

/// <summary>The stops that one vehicle is given.</summary>
internal sealed record Cluster(VehicleAtDepot Vehicle, int[] Stops);
