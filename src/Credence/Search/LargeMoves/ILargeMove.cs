namespace Credence.Search.LargeMoves;

/// <summary>
/// A change that pays only for more stops than a step moves. Its greedy result is rough, so it is annealed before it
/// is judged, as a kick is in iterated local search.
/// </summary>
internal interface ILargeMove
{
    /// <summary>Changes the solution somewhere, and lists the stops near which it should then be annealed.</summary>
    void Apply(List<int> changed);
}
