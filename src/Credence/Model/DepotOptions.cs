namespace Credence;

/// <summary>A vehicle type's depots, by their position in the problem.</summary>
/// <param name="Starts">Where its first route may begin.</param>
/// <param name="Ends">Where a route may end; empty if it is open or returns to where it began.</param>
internal sealed record DepotOptions(int[] Starts, int[] Ends)
{
    /// <summary>Where a route in this period could begin, given suitable routes before it.</summary>
    public int[] StartsIn(int period) => period == 0 ? Starts : [.. Starts.Union(Ends)];
}
