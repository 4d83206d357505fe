namespace Credence.Search.Solutions;

/// <summary>
/// A solution set aside, for the whole problem or a subproblem of it. Threads hand these to each other.
/// </summary>
/// <param name="Routes">The routes driven.</param>
/// <param name="Unassigned">Its stops that are on no route.</param>
/// <param name="Score">How good it is.</param>
internal sealed record Solution(IReadOnlyList<IndexedRoute> Routes, IReadOnlyList<int> Unassigned, Score Score)
{
    /// <summary>The earliest of the best, so that the choice does not depend on timing.</summary>
    public static Solution BestOf(IEnumerable<Solution> solutions) =>
        solutions.Aggregate((best, other) => other.Score.Beats(best.Score) ? other : best);
}
