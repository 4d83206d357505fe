using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Rules;

/// <summary>A stop at a position of a route, on its way through the optional rules.</summary>
internal struct InsertionMove
{
    public WorkingRoute Route;
    public int Position;
    public int Stop;
    public CrispLeg Inward;
    public CrispLeg Outward;

    /// <summary>The route's shortest duration with the stop, in a timed problem.</summary>
    public double Duration;

    /// <summary>The rise in cost under the rules so far; infinite once one of them is broken.</summary>
    public double Cost;

    /// <summary>Whether some rule's summary cannot tell, so that the insertion must be made on a copy.</summary>
    public bool NeedsTrial;
}
