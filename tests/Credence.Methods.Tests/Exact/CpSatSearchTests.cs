using Credence.Methods.Exact;
using Credence.Methods.Mip;

namespace Credence.Methods.Tests;

public class CpSatSearchTests
{
    // Problems this small never reach the clause search in a real run, so it is called directly.
    [Fact]
    public void Reaches_the_optimum_of_branch_and_bound_wherever_it_is_used()
    {
        IEnumerable<RoutingModel> suited = Enumerable.Range(0, 1000)
            .Select(seed => new RoutingModel(RandomProblems.Create(seed, mostStops: 6)))
            .Where(model => CpSatSearch.Applies(model, model.Cost));

        RoutingModel[] models = [.. suited.Take(15)];

        Assert.Equal(15, models.Length);
        Assert.All(models, model =>
        {
            SolverCall call = Solving.SolverCall(model, model.Cost + (1000 * model.LeftOut));
            SolverResult byClauses = CpSatSearch.Run(model, call);
            SolverResult byBranching = LinearSolver.BranchAndBound(model.Linear, call, long.MaxValue);
            Assert.True(byClauses.IsFinal);
            Assert.Equal(byBranching.Bound, byClauses.Bound, 1e-4);
        });
    }
}
