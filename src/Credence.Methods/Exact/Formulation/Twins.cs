namespace Credence.Methods.Exact;

/// <summary>
/// Breaks the symmetry of stops at one place, such as a customer's delivery and pickup: where one order of two is
/// never worse, the other need not be searched.
/// </summary>
internal sealed class Twins(Problem problem, Cargo[] cargoes)
{
    /// <summary>Whether a route loses nothing by swapping these neighbours.</summary>
    /// <remarks>Swaps go only towards the problem's own order, so they cannot go round in circles.</remarks>
    public bool ShouldSwap(int period, int first, int second) =>
        second < first
        && first < problem.Stops.Count
        && problem.NetworkIn(period).Between(first, second) is { SamePlace: true }
        && cargoes.All(cargo =>
            cargo.Taken[second] - cargo.Brought[second] <= cargo.Taken[first] - cargo.Brought[first])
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
    private bool CanTakeTheTimeOf(Stop advanced, Stop putOff)
    {
        double level = problem.Credibility;
        return (advanced.EarlyPenalty ?? advanced.LatePenalty ?? putOff.EarlyPenalty ?? putOff.LatePenalty) is null
            && advanced.Access.At(level) <= putOff.Access.At(level)
            && advanced.Window.Opens <= putOff.Window.Opens
            && advanced.Window.Closes + advanced.Service.At(level) <= putOff.Window.Closes + putOff.Service.At(level);
    }
}
