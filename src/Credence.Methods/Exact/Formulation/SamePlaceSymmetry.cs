namespace Credence.Methods.Exact;

/// <summary>
/// Breaks the symmetry of stops at one place, such as a customer's delivery and pickup: where one order of two is
/// never worse, the other need not be searched.
/// </summary>
internal sealed class SamePlaceSymmetry(Problem problem, LoadDimension[] dimensions)
{
    /// <summary>Whether a route loses nothing by swapping these neighbours.</summary>
    /// <remarks>Swaps go only towards the problem's own order, so they cannot go round in circles.</remarks>
    public bool ShouldSwap(int period, int first, int second) =>
        second < first
        && first < problem.Stops.Count
        && problem.NetworkIn(period).Between(first, second) is { SamePlace: true }
        && dimensions.All(dimension =>
            dimension.Collected[second] - dimension.Delivered[second]
            <= dimension.Collected[first] - dimension.Delivered[first])
        && CanTakeTheTimeOf(problem.Stops[second], problem.Stops[first]);

    /// <summary>The route with every such swap made.</summary>
    public int[] Ordered(IndexedRoute route)
    {
        int[] stops = [.. route.Stops];
        for (int index = 1; index < stops.Length; index++)
        {
            for (int at = index; at > 0 && ShouldSwap(route.Period, stops[at - 1], stops[at]); at--)
            {
                (stops[at - 1], stops[at]) = (stops[at], stops[at - 1]);
            }
        }

        return stops;
    }

    /// <summary>Whether one can begin when the other would have, with the other following at once.</summary>
    private bool CanTakeTheTimeOf(Stop advanced, Stop delayed)
    {
        double level = problem.Credibility;
        return (advanced.EarlyPenalty ?? advanced.LatePenalty ?? delayed.EarlyPenalty ?? delayed.LatePenalty) is null
            && advanced.Access.At(level) <= delayed.Access.At(level)
            && advanced.Window.Opens <= delayed.Window.Opens
            && advanced.Window.Closes + advanced.Service.At(level)
                <= delayed.Window.Closes + delayed.Service.At(level);
    }
}
