using Credence.Risk;
using static Credence.Tests.Risk.RiskFixtures;

namespace Credence.Tests.Risk;

/// <summary>What must hold on problems that mix every rule.</summary>
public class SimulationPropertyTests
{
    private const int Problems = 300;

    // Not a multiple of any vector's width, so that spare lanes would show.
    private static readonly SimulationOptions Few = new() { Runs = 203 };

    private static readonly Lazy<CheckedPlan[]> BoldPlans = new(() => Plans(0.15));
    private static readonly Lazy<CheckedPlan[]> SafePlans = new(() => Plans(1));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void A_plan_valid_at_credibility_1_never_fails_and_breaks_no_hard_limit(double correlation)
    {
        SimulationOptions options = Few with { Correlation = correlation };
        SimulatedRoute[] routes = [.. SafePlans.Value.SelectMany(plan => Simulator.Simulate(plan, options).Routes)];

        Assert.True(routes.Count(route => route.Visits.Count > 1) > Problems);
        Assert.All(routes, route =>
        {
            Assert.Equal((0, 0), (route.FailureProbability, route.OvertimeProbability));
            Assert.All(route.Visits, visit => Assert.Equal(1, visit.HardLimitProbability));
            Assert.All(route.Visits, visit => Assert.True(visit.BeginP95 <= visit.Visit.Begin + 1e-8));
        });
    }

    [Fact]
    public void Without_estimates_every_day_goes_to_plan()
    {
        // Adamo2 alone prices a plain distance at more than itself.
        CheckedPlan[] plans =
            [.. BoldPlans.Value.Where(plan => plan.Problem is { HasEstimates: false, Ranking: not Ranking.Adamo2 })];

        Assert.True(plans.Length > 50);
        Assert.All(plans, plan =>
        {
            Simulation simulation = Simulator.Simulate(plan, Few);
            Assert.Equal(new SampleMean(plan.Cost.Total, 0), simulation.ExpectedCost);
            Assert.Equal(plan.Cost.Total, simulation.CostP95);
            Assert.Equal(default, simulation.ExpectedExtraCost);
            Assert.Equal(0, simulation.OnTimeRate.StandardError);
            Assert.All(
                simulation.Routes.SelectMany(route => route.Visits),
                visit => Assert.Equal(visit.Visit.Begin, visit.BeginP50, 1e-8));
        });
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.4, 1)]
    [InlineData(0, 0.15)]
    public void The_plain_scalar_version_gives_the_same_figures(double correlation, double shareOfCapacity)
    {
        SimulationOptions options = Few with { Correlation = correlation, Seed = 7 };
        int failingRoutes = 0;
        foreach (CheckedPlan made in (shareOfCapacity < 1 ? SafePlans : BoldPlans).Value)
        {
            // Small vehicles make many trips for one stop, and in several dimensions at once.
            Problem problem = made.Problem.With(vehicles: made.Problem.Vehicles.Select(Shrunk));
            CheckedPlan plan = Checker.Check(problem, made.Plan);
            Simulation simulation = Simulator.Simulate(plan, options);

            Assert.Equal(
                Figures(ScalarSimulator.Simulate(plan, options)),
                Figures(simulation),
                (scalar, vector) => Math.Abs(scalar - vector) <= 1e-9 * (1 + Math.Abs(scalar)));
            failingRoutes += simulation.Routes.Count(route => route.FailureProbability > 0);
        }

        Assert.True(failingRoutes > 100);

        VehicleType Shrunk(VehicleType vehicle) => vehicle with
        {
            Capacity = vehicle.Capacity[""] is { } plain ? Part(plain)
                : Amount.Of(vehicle.Capacity.Dimensions.Select(name => (name, Part(vehicle.Capacity[name].Value)))),
        };

        Estimate Part(Estimate all) =>
            new(all.Low * shareOfCapacity, all.Likely * shareOfCapacity, all.High * shareOfCapacity);
    }

    [Fact]
    public void A_search_gets_the_figures_of_the_full_simulation()
    {
        foreach (CheckedPlan plan in BoldPlans.Value)
        {
            // One assessor serves all routes, last first, so anything left over from a route would show.
            RouteRiskSimulator assessor = new(plan.Problem, Few);
            foreach (SimulatedRoute route in Simulator.Simulate(plan, Few).Routes.Reverse())
            {
                RouteRisk risk = assessor.Assess(route.Route);

                Assert.Equal(
                    (route.FailureProbability, route.OvertimeProbability, route.ExpectedExtraCost.Value),
                    (risk.FailureProbability, risk.OvertimeProbability, risk.ExpectedExtraCost));
                Assert.Equal(route.Visits.Select(visit => visit.HardLimitProbability), risk.HardLimitProbabilities);
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    public void Batches_drive_the_same_runs_as_one_whole(double rho) => Assert.All(BoldPlans.Value[..40], plan =>
    {
        SimulationOptions options = new() { Runs = 5_003, Correlation = rho };
        Simulation whole = Simulator.Simulate(plan, options);
        Simulation pooled = BatchedSimulator.Simulate(plan, options, count: 7, CancellationToken.None);

        Assert.Equal(whole.ExpectedCost.Value, pooled.ExpectedCost.Value, tolerance: 1e-7);
        Assert.Equal(whole.ExpectedCost.StandardError, pooled.ExpectedCost.StandardError, tolerance: 1e-7);
        Assert.Equal(whole.OnTimeRate.Value, pooled.OnTimeRate.Value, tolerance: 1e-12);
        Assert.Equal(
            whole.Routes.Select(route => route.FailureProbability),
            pooled.Routes.Select(route => route.FailureProbability));
        Assert.All(whole.Routes.SelectMany(r => r.Visits).Zip(pooled.Routes.SelectMany(r => r.Visits)), visit =>
        {
            (SimulatedVisit exact, SimulatedVisit near) = visit;
            Assert.Equal(exact.OnTimeProbability, near.OnTimeProbability);
            Assert.Equal(exact.BeginP5, near.BeginP5, tolerance: 0.05 * (exact.BeginP95 - exact.BeginP5));
        });
    });

    private static CheckedPlan[] Plans(double credibility) =>
    [
        .. Enumerable.Range(0, Problems).Select(seed => Solver.Solve(
            RandomProblems.Create(seed, 12),
            new SolveOptions { Credibility = credibility, Iterations = 30, Threads = 1 })),
    ];
}
