namespace Credence.Methods.Mip;

/// <summary>One call to a solver.</summary>
/// <param name="Objective">What to minimise, with each variable once. CP-SAT takes no negative coefficient.</param>
/// <param name="Known">The binary variables that are 1 in the best plan so far.</param>
/// <param name="Budget">What the whole search may spend.</param>
/// <param name="Deadline">When this call must end, in seconds on the budget's clock.</param>
/// <param name="Seed">Fixes the solver's random choices.</param>
internal sealed record SolverCall(
    Sum Objective, HashSet<Variable> Known, SolverBudget Budget, double Deadline, int Seed)
{
    public double Seconds => Budget.SecondsUntil(Deadline);
}
