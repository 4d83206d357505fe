using Credence.Formats;

namespace Credence.Planning;

/// <summary>A plan as the checker priced it, and as it was given. Violations count the routes of the latter.</summary>
internal sealed record PlanCheck(CheckedPlan Plan, Plan Given);

/// <summary>Prices a plan from anywhere, and finds what it breaks.</summary>
internal sealed record CheckJob : Job<PlanCheck>
{
    public required PlanInput Plan { get; init; }

    protected override IEnumerable<InputSource> Sources => [.. Problem.Sources, Plan.Source];

    protected override JobResult<PlanCheck> Run(Pipeline pipeline)
    {
        Problem problem = pipeline.ReadForPlanning();
        Plan given = Plan.Read(problem);
        CheckedPlan plan = Checker.Check(pipeline.AddRoads(problem), given);
        WriteOptions options = new() { Simulation = Output.ShowsRisk ? QuickSimulation.Of(plan, new()) : null };
        return new(new PlanCheck(plan, given), pipeline.WritePlan(plan, options), json => PlanFile.Write(plan, json))
        {
            IsPlanInfeasible = !(plan.IsValid && plan.IsComplete),
        };
    }
}
