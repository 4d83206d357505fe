using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>Settles the parts of the objective one after another, each holding what the earlier ones reached.</summary>
internal sealed class LexicographicSearch(Incumbent incumbent, SolverBudget budget, int seed)
{
    // An earlier part leaves some time to the cost, so that a plan comes with a bound even if nothing is proved.
    private const double ShareOfEarlierStage = 0.7;

    private volatile LexicographicStage? costStage;
    private volatile bool isOptimal;

    public bool IsOptimal => isOptimal;

    public double? LowerBound => costStage?.Bound is > 0 and double bound ? bound : null;

    /// <inheritdoc cref="LexicographicStage.Corrections"/>
    public int Corrections { get; private set; }

    public void Run()
    {
        RoutingModel model = new(incumbent.Plan.Problem);
        CapacityCuts cuts = new(model);
        bool provedSoFar = true;
        foreach (ObjectivePart part in ObjectivePart.InOrder(model))
        {
            double deadline = budget.DeadlineAfter(part.IsCount ? ShareOfEarlierStage : 1);
            LexicographicStage stage = new(model, part, incumbent, budget, deadline, seed);
            costStage = part.IsCount ? null : stage;
            stage.Run(cuts);
            provedSoFar &= stage.IsProved;
            Corrections += stage.Corrections;
            if (part.IsCount)
            {
                model.Linear.AtMost("held", part.Sum, part.Of(incumbent.Plan));
            }
        }

        isOptimal = provedSoFar;
    }
}
