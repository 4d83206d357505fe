using Credence.Formats;

namespace Credence.Planning;

/// <summary>Sets cost against risk, level by level. The outputs get the recommended plan.</summary>
internal sealed record SweepJob : Job<Sweep>
{
    /// <summary>How to sweep. The time of its search is that of the whole job.</summary>
    public SweepOptions Sweep { get; init; } = new();

    public MethodInput Method { get; init; } = new();

    protected override JobResult<Sweep> Run(Pipeline pipeline)
    {
        Problem problem = pipeline.ReadForPlanning();
        SolveOptions search = Method.ApplyTo(Sweep.Solve with { Credibility = Problem.Overrides.Credibility }, problem);
        Sweep sweep = RunSweep(pipeline.AddRoads(problem), search, pipeline);

        // An interrupt may come before any level is done. There is then no plan, and the files stay as they are.
        IReadOnlyList<OutputResult> outputs = sweep.Recommended is { } level
            ? pipeline.WritePlan(level.Plan, new WriteOptions { Sweep = sweep, Simulation = level.Simulation })
            : [];
        return new(sweep, outputs, stream => RiskFile.Write(sweep, stream))
        {
            IsPlanInfeasible = sweep.Recommended?.Plan.IsComplete != true,
        };
    }

    private Sweep RunSweep(Problem problem, SolveOptions search, Pipeline pipeline)
    {
        using IStageProgress? progress = pipeline.Context.Observer.BeginSearch(problem);
        SweepOptions options = Sweep with { Solve = pipeline.WithTimeLeft(search, problem) };
        return Sweeper.Sweep(problem, options, progress, pipeline.Context.Interrupt);
    }
}
