using Credence.Formats;
using Credence.Methods;

namespace Credence.Planning;

/// <summary>Gives every method that applies the same time. The outputs get the best plan.</summary>
internal sealed record CompareJob : Job<Comparison>
{
    private static readonly TimeSpan DefaultTime = TimeSpan.FromSeconds(5);

    /// <summary>How to search. Its time is that of each method.</summary>
    public SolveOptions Search { get; init; } = new();

    protected override JobResult<Comparison> Run(Pipeline pipeline)
    {
        Comparison comparison = Compare(pipeline.AddRoads(pipeline.ReadForPlanning()), pipeline.Context);
        CheckedPlan best = comparison.Best;
        WriteOptions options = new() { Simulation = Output.ShowsRisk ? QuickSimulation.Of(best, Search) : null };
        return new(comparison, pipeline.WritePlan(best, options), comparison.WriteJson)
        {
            IsPlanInfeasible = !best.IsComplete,
        };
    }

    private Comparison Compare(Problem problem, JobContext context)
    {
        List<(string, CheckedPlan)> plans = [];
        List<(string, string)> refusals = [];
        foreach (string name in
            MethodCatalog.Names.TakeWhile((_, index) => index == 0 || !context.Interrupt.IsCancellationRequested))
        {
            using IStageProgress? progress = context.Observer.BeginSearch(problem, name);
            SolveOptions search =
                Search with { Method = MethodCatalog.Create(name), Time = Search.Time ?? DefaultTime };
            try
            {
                plans.Add((name, Solver.Solve(problem, search, progress, context.Interrupt)));
            }
            catch (InputException refusal)
            {
                // The remedy is to use another method, which the comparison does anyway.
                refusals.Add((name, refusal.Reason.Split(';')[0]));
            }
        }

        return new Comparison(problem, plans, refusals);
    }
}
