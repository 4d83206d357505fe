using System.Diagnostics;
using Credence.Methods.Shared;
using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;
using Strategy = Google.OrTools.ConstraintSolver.FirstSolutionStrategy.Types.Value;

namespace Credence.Bench.Peers;

/// <summary>OR-Tools' routing solver with guided local search, which its guide recommends. It takes no seed.</summary>
/// <param name="start">How it builds its first plan; null for what did best on such problems.</param>
internal sealed class OrToolsRouting(Strategy? start) : IComparedSolver
{
    public string Name => "OR-Tools";

    public RunResult Run(RunSetup setup)
    {
        Stopwatch clock = Stopwatch.StartNew();
        Problem problem = setup.Instance.Read();
        if (!IsModelled(problem))
        {
            return new RunResult(Name, setup, 0) { Failure = ("not run", OrToolsModel.Scope) };
        }

        using OrToolsModel model = new(problem);
        RoutingSearchParameters search = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        search.FirstSolutionStrategy =
            start ?? (problem.Depots.Count > 1 ? Strategy.ParallelCheapestInsertion : Strategy.Savings);
        search.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        search.TimeLimit = Duration.FromTimeSpan(setup.TimeLeftAfter(clock.Elapsed));
        Plan? plan = model.Solve(search);
        RunResult result = new(Name, setup, clock.Elapsed.TotalSeconds);
        return plan is null ? result with { Failure = ("no plan", "it found none") } : result.With(problem, plan);
    }

    private static bool IsModelled(Problem problem)
    {
        try
        {
            RulesInUse.RequireOnly(OrToolsModel.Rules, problem, new SolveOptions(), nameof(OrToolsModel));
            return problem.Vehicles.All(type => type.MaxDistance is null);
        }
        catch (InputException)
        {
            return false;
        }
    }
}
