using Credence.Formats;
using Credence.Methods.Exact;
using Credence.Methods.Mip;

namespace Credence.Methods.Tests;

/// <summary>The ways in which these tests solve a problem. None of them looks at the clock.</summary>
internal static class Solving
{
    /// <summary>The exact method with no help from the default engine.</summary>
    public static SolveOptions Unaided { get; } =
        new() { Method = new ExactMethod { StartsFromEngine = false }, Iterations = 1_000_000 };

    public static Problem Case(string name) => ProblemFile.Read(Repository.PathOf("tests", "cases", $"{name}.json"));

    public static CheckedPlan Exactly(Problem problem)
    {
        CheckedPlan plan = Solver.Solve(problem, Unaided);
        Assert.True(plan.Search.IsOptimal, "The plan was not proved best.");
        return plan;
    }

    public static CheckedPlan ByEngine(Problem problem, int iterations = 3000) =>
        Solver.Solve(problem, new SolveOptions { Iterations = iterations, Threads = 1 });

    /// <summary>A bare call to a solver, which is told of no plan but the empty one.</summary>
    public static SolverCall SolverCall(RoutingModel model, Sum objective) =>
        new(objective.Merged(), [.. model.Skipped], new SolverBudget(null, null, default), Deadline: 1e6, Seed: 1);

    public static void AssertAsGood(CheckedPlan expected, CheckedPlan actual)
    {
        Assert.Equal((expected.Rank.LeftOut, expected.Rank.Routes), (actual.Rank.LeftOut, actual.Rank.Routes));
        Assert.Equal(expected.Cost.Total, actual.Cost.Total, 1e-6 * expected.Cost.Total);
    }
}
