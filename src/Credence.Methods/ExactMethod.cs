using Credence.Methods.Exact;
using Credence.Methods.Mip;
using Credence.Methods.Shared;

namespace Credence.Methods;

/// <summary>
/// Solves a small problem as a mixed-integer program: it proves a plan best or, when time ends, bounds what any plan
/// could cost. Native code is loaded when it first solves, and no sooner.
/// </summary>
/// <remarks>
/// It takes up to a minute unless given <see cref="SolveOptions.Time"/> or <see cref="SolveOptions.Iterations"/>.
/// Read the result in <see cref="SearchReport.IsOptimal"/> and <see cref="SearchReport.LowerBound"/>.
/// </remarks>
public sealed class ExactMethod : SolveMethod
{
    private const int StartingIterationsForEachStop = 1000;
    private const int StartingPartOfTime = 10;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <inheritdoc/>
    public override string Name => "exact";

    /// <summary>Whether the default engine supplies the first plan. It is off where the two are compared.</summary>
    internal bool StartsFromEngine { get; init; } = true;

    /// <summary>Writes the problem's model, whole or not at all, for a solver such as CPLEX or Gurobi.</summary>
    /// <param name="problem">The problem, at its own credibility.</param>
    /// <param name="path">A file name that ends in .lp or .mps.</param>
    /// <exception cref="InputException">The path cannot be used, or the problem is empty or too large.</exception>
    public static void Export(Problem problem, string path)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(path);
        ModelFile.Write(problem, path);
    }

    internal override (Plan Plan, SearchReport Report) Solve(
        Problem problem, SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
    {
        RulesInUse.RequireNoRiskMode(options, Name);
        ModelSize.RequireAtMost(ModelSize.MostLegsToSolve, problem, "solve");
        TimeSpan? time = MethodBudget.TimeOf(options);
        using CancellationTokenSource ending = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        SolverBudget budget = new(time, options.Iterations, ending.Token);
        Incumbent incumbent = Start(problem, options with { Time = time / StartingPartOfTime }, cancellation);
        LexicographicSearch proof = new(incumbent, budget, options.Seed);
        try
        {
            budget.Watch(proof.Run, () => progress?.Report(Progress(incumbent.Plan, budget)), Grace);
        }
        finally
        {
            ending.Cancel();
            budget.Interrupt();
        }

        // The plan is read last: if the proof is still running it can only get better, and the rest stays true.
        SearchReport report = new(Name)
        {
            IsOptimal = proof.IsOptimal,
            LowerBound = proof.LowerBound,
            Iterations = budget.StepsSpent,
        };
        CheckedPlan best = incumbent.Plan;
        progress?.Report(Progress(best, budget) with { Fraction = 1 });
        return (best.Plan, report.IsOptimal ? report with { LowerBound = best.Cost.Total } : report);
    }

    private static SolveProgress Progress(CheckedPlan best, SolverBudget budget) => new()
    {
        Elapsed = budget.Elapsed,
        Fraction = Math.Max(budget.TimeFraction, budget.StepFraction ?? 0),
        Iterations = budget.StepsSpent,
        Cost = best.Cost.Total,
        Routes = best.Routes.Count,
        RequiredLeftOut = best.RequiredLeftOut,
    };

    private Incumbent Start(Problem problem, SolveOptions options, CancellationToken cancellation)
    {
        Incumbent incumbent = new(problem);
        Offer(options.Initial);
        if (StartsFromEngine)
        {
            options = options with { Method = null, Iterations = StartingIterationsForEachStop * problem.Stops.Count };
            Offer(Solver.Solve(problem, options, cancellation: cancellation).Plan);
        }

        return incumbent;

        // The model knows no margins, and prices at this problem's level whatever the plan was made for.
        void Offer(Plan? plan) => incumbent.Offer(plan is null
            ? null
            : Checker.Check(problem, new Plan(plan.Routes.Select(route => route.Untimed()))));
    }
}
