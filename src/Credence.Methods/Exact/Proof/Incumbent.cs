namespace Credence.Methods.Exact;

/// <summary>The best valid plan so far. One thread offers plans, and any may read.</summary>
internal sealed class Incumbent(Problem problem)
{
    private volatile CheckedPlan best = Checker.Check(problem, new Plan([]));

    public CheckedPlan Plan => best;

    public void Offer(CheckedPlan? plan)
    {
        if (plan is { IsValid: true } && plan.Rank.CompareTo(best.Rank) < 0)
        {
            best = plan;
        }
    }
}
