namespace Credence.Search.Routes;

/// <summary>What one optional rule remembers of one route. It is saved and restored with the route.</summary>
internal abstract class RuleSummary
{
    /// <summary>Makes any arrays hold so many nodes.</summary>
    public virtual void Resize(int nodes)
    {
    }

    /// <summary>Copies a summary of the same type, of a route with so many nodes.</summary>
    public abstract void CopyFrom(RuleSummary source, int nodes);
}
