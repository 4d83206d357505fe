using Credence.Formats;
using Credence.Methods;

namespace Credence.Planning;

/// <summary>A plan that was found, with its quick simulation if an output or a summary has a use for one.</summary>
internal sealed record SolvedPlan(CheckedPlan Plan, Simulation? Simulation);

/// <summary>Finds a plan.</summary>
internal sealed record SolveJob : Job<SolvedPlan>
{
    /// <summary>How to search. Its time is that of the whole job.</summary>
    public SolveOptions Search { get; init; } = new();

    public MethodInput Method { get; init; } = new();

    /// <summary>An .lp or .mps file to which the exact method's model is written first; null for none.</summary>
    public string? ModelPath { get; init; }

    protected override JobResult<SolvedPlan> Run(Pipeline pipeline)
    {
        Problem problem = pipeline.ReadForPlanning();
        SolveOptions search = Method.ApplyTo(Search with { Credibility = Problem.Overrides.Credibility }, problem);
        CheckedPlan plan = Solve(pipeline.AddRoads(problem), search, pipeline);
        Simulation? simulation = !Output.Json || Output.ShowsRisk ? QuickSimulation.Of(plan, search) : null;
        return new(
            new SolvedPlan(plan, simulation),
            pipeline.WritePlan(plan, new WriteOptions { Simulation = simulation }),
            stream => PlanFile.Write(plan, stream))
        {
            IsPlanInfeasible = !(plan.IsValid && plan.IsComplete),
        };
    }

    private CheckedPlan Solve(Problem problem, SolveOptions search, Pipeline pipeline)
    {
        using IStageProgress? progress = pipeline.Context.Observer.BeginSearch(problem);
        if (ModelPath is not null)
        {
            ExportModel(problem, ModelPath);
        }

        return Solver.Solve(problem, pipeline.WithTimeLeft(search, problem), progress, pipeline.Context.Interrupt);
    }

    private void ExportModel(Problem problem, string path)
    {
        if (Search.ServiceLevel is not null || Search.MinimizeExpectedCost)
        {
            throw new InputException(
                "--export-model", "the model knows credibility only; leave out --service-level and --minimize.");
        }

        ExactMethod.Export(problem, path);
    }
}
