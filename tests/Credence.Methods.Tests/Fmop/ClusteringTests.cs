using Credence.Common;
using Credence.Methods.Fmop;
using static Credence.Methods.Tests.Fmop.FmopProblems;

namespace Credence.Methods.Tests.Fmop;

public class ClusteringTests
{
    [Fact]
    public void A_stop_adds_its_distance_and_saving_and_a_seed_adds_nothing()
    {
        Problem problem = Loads(1, 1, 10, 10);
        Place[] places = [Place.Xy(3, 0), Place.Xy(0, 4)];
        Customers customers =
            CustomersOf(problem.With(stops: problem.Stops.Zip(places, (stop, place) => stop with { Place = place })));

        // The stops are 5 apart, and sharing a route saves 3 + 4 − 5.
        Assert.Equal(new Totals(5, 2), new Clustering(customers, [1, 1]).Totals);
    }

    [Theory]
    [InlineData(FuzzyOperator.MaxMin)]
    [InlineData(FuzzyOperator.TwoPhase)]
    [InlineData(FuzzyOperator.WeightedAdditive)]
    [InlineData(FuzzyOperator.WeightedMaxMin)]
    public void The_solver_and_the_annealing_each_reach_the_enumerated_optimum(FuzzyOperator kind)
    {
        foreach (Customers customers in new[] { Plane(1, 7), Plane(2, 7), Roads(3, 7) }.Select(CustomersOf))
        {
            Clustering[] all = AllClusterings(customers, clusters: 3);
            Totals[] totals = [.. all.Select(each => each.Totals)];
            Compromise compromise = new(
                totals.MinBy(each => each.Distance),
                totals.MaxBy(each => each.Saving),
                new Totals(totals.Max(each => each.Distance), totals.Min(each => each.Saving)));

            // A middling first phase leaves the second something to gain, and floors that rule much out.
            ClusteringObjective objective =
                compromise.ObjectiveOf(kind, () => totals.OrderBy(compromise.MaxMin.At).ElementAt(totals.Length / 2));
            Clustering worst = all.Where(each => double.IsFinite(objective.Value(each.Totals)))
                .MinBy(each => objective.Value(each.Totals));
            SeedModel.Answer answer = new SeedModel(customers, objective, worst, candidates: 7).Solve(NoLimit, seed: 1);
            Clustering annealed =
                new Annealing(customers, objective, worst, new RandomNumberGenerator(1, 0)).Run(NoLimit, share: 1);

            Assert.True(answer.IsProved);
            Assert.Equal(totals.Max(objective.Value), objective.Value(answer.Best.Totals), 1e-6);
            Assert.Equal(totals.Max(objective.Value), objective.Value(annealed.Totals), 1e-6);
        }
    }

    [Fact]
    public void The_reported_ideals_and_anti_ideals_are_those_of_enumeration()
    {
        Problem problem = Plane(4, 7);
        Totals[] all = [.. AllClusterings(CustomersOf(problem), clusters: 3).Select(each => each.Totals)];

        FmopMethod method = new() { Clusters = 3, Operator = FuzzyOperator.TwoPhase };
        SearchReport report = Solver.Solve(problem, new SolveOptions { Method = method, Iterations = 8 }).Search;

        Assert.Equal(all.Min(each => each.Distance), report.Figures["idealDistance"], 1e-6);
        Assert.Equal(all.Max(each => each.Distance), report.Figures["antiIdealDistance"], 1e-6);
        Assert.Equal(all.Max(each => each.Saving), report.Figures["idealSaving"], 1e-6);
        Assert.Equal(all.Min(each => each.Saving), report.Figures["antiIdealSaving"], 1e-6);
        Assert.Equal(6, report.Iterations);
        Assert.Empty(report.Notes);
    }

    [Fact]
    public void A_working_clustering_keeps_its_totals_and_loads_through_every_kind_of_move()
    {
        Customers customers = CustomersOf(Roads(5, 9));
        WorkingClustering working = new(customers, new Clustering(customers, [0, 0, 0, 3, 3, 3, 6, 6, 6]));
        RandomValues random = new(1);
        for (int step = 0; step < 500; step++)
        {
            if (working.Propose(random.Whole(0, 8), random.Whole(0, 8), random.Chance(0.5)) is { } move)
            {
                working.Make(move);
                Clustering afresh = new(customers, working.SeedOfEach());
                Assert.Equal((3, afresh.Fits), (afresh.Clusters.Length, working.Fits));
                Assert.Equal(afresh.Totals.Distance, working.Totals.Distance, 1e-6);
                Assert.Equal(afresh.Totals.Saving, working.Totals.Saving, 1e-6);
            }
        }
    }

    [Fact]
    public void One_candidate_leaves_just_the_start()
    {
        Customers customers = CustomersOf(Loads(1, 2, 10, 10, 10, 10));
        Clustering start = new(customers, [1, 1, 2, 2]);

        Assert.Equal(start.SeedOf.Index(), Candidates.Pairs(
            customers, new ClusteringObjective(LinearFunction.Saving), start, count: 1));
    }
}
