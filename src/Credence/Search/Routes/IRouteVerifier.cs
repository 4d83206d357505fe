namespace Credence.Search.Routes;

/// <summary>Sets the search's arithmetic against an independent one, in debug builds and tests.</summary>
internal interface IRouteVerifier
{
    /// <summary>Throws unless the route keeps every rule and costs what was predicted.</summary>
    void Verify(WorkingRoute route, double predictedCost);
}
