namespace Credence.Search.Tours;

/// <summary>Changes tours and keeps their summaries, cost and flaws up to date. It refuses nothing.</summary>
internal interface ITourEditor
{
    /// <summary>Replaces the whole tour. The stops must not be a view of this tour's own.</summary>
    void Set(Tour tour, int start, ReadOnlySpan<int> stops, int end);

    /// <summary>Puts a stop on the leg that leaves index <paramref name="position"/>.</summary>
    void Insert(Tour tour, int position, int stop);

    void Remove(Tour tour, int index, int count);

    void Copy(Tour source, Tour target);
}
