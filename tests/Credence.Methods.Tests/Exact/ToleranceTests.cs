using Credence.Methods.Exact;
using Credence.Methods.Mip;

namespace Credence.Methods.Tests;

public class ToleranceTests
{
    private static readonly Depot[] Depot = [new("depot", Place.Xy(0, 0))];

    [Fact]
    public void Cuts_off_a_route_that_is_over_by_less_than_the_solver_can_see()
    {
        // The three stops need 1000.000003 of 1000. So one van takes the far two (2 × 12) and another the first
        // (2 × 10).
        double[] loads = [300.000001, 300.000001, 400.000001];
        Stop[] stops = [.. loads.Select((kg, index) => At(index, 10 + index) with { Delivery = kg })];
        Incumbent best = new(new Problem(Depot, [new("van") { Count = 2, Capacity = 1000 }], stops));
        LexicographicSearch proof = new(best, new SolverBudget(null, null, default), seed: 1);

        proof.Run();

        Assert.True(proof.IsOptimal);
        Assert.Equal(44, best.Plan.Cost.Total, 1e-9);
        Assert.NotEqual(0, proof.Corrections);
    }

    [Theory]
    [InlineData(1e-7)]
    [InlineData(1e12)]
    public void Gives_the_same_plan_in_any_unit(double unit)
    {
        // Two of the three fit a van: 2 × 3 for the far pair, 2 × 1 for the near stop, which is reached 0.5 late.
        Stop[] stops =
            [.. Enumerable.Range(1, 3).Select(index => At(index, index * unit) with { Delivery = 4 * unit })];
        stops[0] = stops[0] with { Window = new(null, 0.5 * unit), LatePenalty = 1 };

        CheckedPlan plan = Solving.Exactly(new Problem(Depot, [new("van") { Count = 3, Capacity = 9 * unit }], stops));

        Assert.Equal(8.5, plan.Cost.Total / unit, 1e-6);
    }

    [Fact]
    public void A_huge_penalty_does_not_hide_small_differences()
    {
        Problem plain = RandomProblems.Create(seed: 7, mostStops: 6) with { Objective = Objective.Cost };
        plain = plain.With(stops: plain.Stops.Select(stop => stop with { SkipPenalty = null }));

        CheckedPlan required = Solving.Exactly(plain);
        CheckedPlan dear =
            Solving.Exactly(plain.With(stops: plain.Stops.Select(stop => stop with { SkipPenalty = 1e14 })));

        Assert.True(required.IsComplete);
        Solving.AssertAsGood(required, dear);
    }

    [Fact]
    public void Tells_minutes_apart_on_a_clock_that_counts_from_1970()
    {
        // Far first (20) and then near (10 more) is 1 minute late at 3 a minute; near first would be 19 late. 40 + 3.
        const double now = 29_000_000;
        Stop[] stops =
        [
            At(0, 10) with { Window = new(now + 29, now + 29), LatePenalty = 3 },
            At(1, 20) with { Window = new(now + 20, now + 20), LatePenalty = 3 },
        ];

        CheckedPlan plan = Solving.Exactly(new Problem(Depot, [new("van") { Shift = new(now, null) }], stops));

        Assert.Equal(43, plan.Cost.Total, 1e-6);
    }

    private static Stop At(int number, double x) => new($"s{number}", Place.Xy(x, 0));
}
