namespace Credence.Methods.Fmop;

/// <summary>The two memberships, their weights, and the four operators that join them.</summary>
internal sealed class Compromise
{
    private const double RoundingError = 1e-9;

    /// <param name="shortest">The totals of the clustering with the ideal distance.</param>
    /// <param name="mostSaving">The totals of the clustering with the ideal saving.</param>
    /// <param name="antiIdeal">The worst value of each objective.</param>
    public Compromise(Totals shortest, Totals mostSaving, Totals antiIdeal)
    {
        Distance = Membership(LinearFunction.Distance, shortest, antiIdeal);
        Saving = Membership(LinearFunction.Saving, mostSaving, antiIdeal);
        Weights = SolveGame(Distance.At(mostSaving), Saving.At(shortest));
    }

    public LinearFunction Distance { get; }

    public LinearFunction Saving { get; }

    public (double Distance, double Saving) Weights { get; }

    public ClusteringObjective MaxMin => new(Distance, Saving);

    private LinearFunction WeightedSum => (Weights.Distance * Distance) + (Weights.Saving * Saving);

    /// <summary>
    /// Solves the zero-sum game of equation 15, given each membership at the other objective's ideal. The pay-off
    /// matrix has ones on its diagonal, so the best mix is the one under which both columns pay the same.
    /// </summary>
    public static (double Distance, double Saving) SolveGame(double distanceAtIdealSaving, double savingAtIdealDistance)
    {
        (double distanceLoss, double savingLoss) = (Loss(distanceAtIdealSaving), Loss(savingAtIdealDistance));
        double both = distanceLoss + savingLoss;
        return both == 0 ? (0.5, 0.5) : (savingLoss / both, distanceLoss / both);

        static double Loss(double membership) => membership > 1 - RoundingError ? 0 : 1 - membership;
    }

    /// <summary>Equations 1 to 4. Only the two-phase operator asks for the max-min clustering's totals.</summary>
    public ClusteringObjective ObjectiveOf(FuzzyOperator kind, Func<Totals> firstPhase) => kind switch
    {
        FuzzyOperator.MaxMin => MaxMin,
        FuzzyOperator.TwoPhase => SecondPhase(firstPhase()),
        FuzzyOperator.WeightedAdditive => new ClusteringObjective(WeightedSum),
        _ => new ClusteringObjective([.. Divided(Distance, Weights.Distance), .. Divided(Saving, Weights.Saving)]),
    };

    /// <summary>From 0 at the anti-ideal to 1 at the ideal; always 1 if all clusterings are alike.</summary>
    private static LinearFunction Membership(LinearFunction objective, Totals ideal, Totals antiIdeal)
    {
        (double best, double worst) = (objective.At(ideal), objective.At(antiIdeal));
        return Math.Abs(best - worst) <= RoundingError * Math.Abs(best)
            ? new LinearFunction(0, 0, 1)
            : 1 / (best - worst) * (objective - worst);
    }

    /// <summary>A membership with no weight bounds nothing.</summary>
    private static LinearFunction[] Divided(LinearFunction membership, double weight) =>
        weight > 0 ? [1 / weight * membership] : [];

    private ClusteringObjective SecondPhase(Totals first) =>
        new(WeightedSum) { Floors = [Distance - Distance.At(first), Saving - Saving.At(first)] };
}
