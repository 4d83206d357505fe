namespace Credence.Methods.Exact;

/// <summary>Settles the parts of the objective one after another, each holding what the earlier ones reached.</summary>
internal sealed class Proof(Incumbent incumbent, Budget budget, int seed)
{
    // An earlier part leaves some time to the cost, so that a plan comes with a bound even if nothing is proved.
    private const double ShareOfEarlierStage = 0.7;

    private volatile Stage? costStage;
    private volatile bool isOptimal;

    public bool IsOptimal => isOptimal;

    public double? LowerBound => costStage?.Bound is > 0 and double bound ? bound : null;

    /// <inheritdoc cref="Stage.Corrections"/>
    public int Corrections { get; private set; }

    public void Run()
    {
        RoutingModel model = new(incumbent.Plan.Problem);
        EntryCuts cuts = new(model);
        bool provedSoFar = true;
        foreach (Goal goal in Goal.InOrder(model))
        {
            double deadline = budget.DeadlineAfter(goal.IsCount ? ShareOfEarlierStage : 1);
            Stage stage = new(model, goal, incumbent, budget, deadline, seed);
            costStage = goal.IsCount ? null : stage;
            stage.Run(cuts);
            provedSoFar &= stage.IsProved;
            Corrections += stage.Corrections;
            if (goal.IsCount)
            {
                model.Linear.AtMost("held", goal.Sum, goal.Of(incumbent.Plan));
            }
        }

        isOptimal = provedSoFar;
    }
}
