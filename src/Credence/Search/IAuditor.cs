using Credence.Search.Tours;

namespace Credence.Search;

/// <summary>Sets the search's arithmetic against an independent one, in debug builds and tests.</summary>
internal interface IAuditor
{
    /// <summary>Throws unless the tour keeps every rule and costs what was predicted.</summary>
    void Confirm(Tour tour, double predictedCost);
}
