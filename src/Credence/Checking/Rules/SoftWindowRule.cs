namespace Credence.Checking.Rules;

/// <summary>Each minute outside a soft window has a price.</summary>
internal sealed class SoftWindowRule : RouteRule
{
    public override CostBreakdown Price(CheckedRoute route, CostBreakdown cost) => cost with
    {
        Early = route.Visits.Sum(visit => visit.Early * (visit.Stop.EarlyPenalty ?? 0)),
        Late = route.Visits.Sum(visit => visit.Late * (visit.Stop.LatePenalty ?? 0)),
    };
}
