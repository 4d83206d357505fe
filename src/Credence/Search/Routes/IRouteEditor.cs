namespace Credence.Search.Routes;

/// <summary>Changes routes and keeps their summaries, cost and violations up to date. It refuses nothing.</summary>
internal interface IRouteEditor
{
    /// <summary>Replaces the whole route. The stops must not be a view of this route's own.</summary>
    void Set(WorkingRoute route, int start, ReadOnlySpan<int> stops, int end);

    /// <summary>Puts a stop on the leg that leaves index <paramref name="position"/>.</summary>
    void Insert(WorkingRoute route, int position, int stop);

    void Remove(WorkingRoute route, int index, int count);

    void Copy(WorkingRoute source, WorkingRoute target);
}
