using Credence.Methods.Exact;

namespace Credence.Methods.Tests;

public class ClauseSearchTests
{
    // Problems this small never reach the clause search in a real run, so it is called directly.
    [Fact]
    public void Reaches_the_optimum_of_branch_and_bound_wherever_it_is_used()
    {
        IEnumerable<RoutingModel> suited = Enumerable.Range(0, 1000)
            .Select(seed => new RoutingModel(RandomProblems.Create(seed, mostStops: 6)))
            .Where(model => ClauseSearch.Suits(model, model.Cost));

        RoutingModel[] models = [.. suited.Take(15)];

        Assert.Equal(15, models.Length);
        Assert.All(models, model =>
        {
            Attempt attempt = Solving.Attempt(model, model.Cost + (1000 * model.LeftOut));
            Outcome byClauses = ClauseSearch.Run(model, attempt);
            Outcome byBranching = LinearSolver.BranchAndBound(model.Linear, attempt, long.MaxValue);
            Assert.True(byClauses.IsFinal);
            Assert.Equal(byBranching.Bound, byClauses.Bound, 1e-4);
        });
    }
}
