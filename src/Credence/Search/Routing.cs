namespace Credence.Search;

/// <summary>A solution set aside, for the whole problem or a region of it. Threads hand these to each other.</summary>
/// <param name="Routes">The routes driven.</param>
/// <param name="Absent">The stops in its care that are on no route.</param>
/// <param name="Score">How good it is.</param>
internal sealed record Routing(IReadOnlyList<ResolvedRoute> Routes, IReadOnlyList<int> Absent, Score Score)
{
    /// <summary>The earliest of the best, so that the choice does not depend on timing.</summary>
    public static Routing BestOf(IEnumerable<Routing> routings) =>
        routings.Aggregate((best, other) => other.Score.Beats(best.Score) ? other : best);
}
