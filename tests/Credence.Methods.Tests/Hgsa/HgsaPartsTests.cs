using Credence.Common;
using Credence.Methods.Hgsa;
using Credence.Methods.Shared;

namespace Credence.Methods.Tests;

public class HgsaPartsTests
{
    private readonly RandomNumberGenerator random = new(1, 0);

    [Fact]
    public void The_wheel_favours_the_cheap_and_has_no_room_for_plans_that_serve_less()
    {
        Assert.Equal([30, 20, 0, 0], GeneticAlgorithm.RouletteWeights(
            [new(0, 0, 100), new(0, 0, 110), new(0, 0, 130), new(1, 0, 5)]));
        Assert.Equal([1, 0], GeneticAlgorithm.RouletteWeights([new(0, 0, 100), new(1, 0, 5)]));
    }

    [Fact]
    public void A_change_that_costs_one_temperature_is_kept_once_in_e_times()
    {
        int kept = Enumerable.Range(0, 10_000).Count(_ => AnnealedMutation.Accepts(rise: 5, temperature: 5, random));

        // 10,000 / e = 3,679, with a standard deviation of 48.
        Assert.InRange(kept, 3_500, 3_860);
        Assert.True(AnnealedMutation.Accepts(rise: -1, temperature: 0, random));
    }

    [Fact]
    public void Small_changes_neither_lose_nor_repeat_a_stop()
    {
        for (int round = 0; round < 2000; round++)
        {
            int[] all = [.. Enumerable.Range(0, 1 + random.NextInt(9))];
            int cut = 1 + random.NextInt(all.Length);

            (int[] first, int[] second) = MutationMoves.Between(
                all.AsSpan(..cut), random.NextInt(cut), all.AsSpan(cut..), random.NextInt(all.Length - cut), random);

            Assert.Equal(all, first.Concat(second).Order());
            Assert.Equal(
                all, MutationMoves.Within(all, random.NextInt(all.Length), random.NextInt(all.Length), random).Order());
        }
    }

    [Fact]
    public void A_child_has_a_period_of_each_parent_and_depots_that_join_them()
    {
        Problem problem = Solving.Case("two-periods");
        MethodRun run = EvolvingMethodTests.RunOn(problem);
        DepotRepair depots = new(run);
        VehicleAssignment assignment = new(run, depots);
        Chromosome mother = Parent([0, 1, 2, 4, 5, 6, 3], [7, 8, 9, 10, 11, 13, 12]);
        Chromosome father = Parent([3, 6, 5, 4, 2, 1, 0], [11, 9, 8, 10, 7]);

        Chromosome child = new PeriodCrossover(run, depots, assignment).Cross(mother, father, cut: 1);

        Assert.Equal(StopsIn(mother, 0), StopsIn(child, 0));
        Assert.Equal(StopsIn(father, 1), StopsIn(child, 1));
        CheckedPlan plan = Checker.Check(
            problem, new Plan(child.Routes.Select(route => (route with { Unit = 1 }).Named(problem))));
        Assert.Empty(plan.Violations);
        Assert.Equal(plan.Cost.Total, child.Score.Cost, precision: 9);

        Chromosome Parent(int[] early, int[] late)
        {
            Chromosome parent = new(run);
            assignment.Assign(parent, 0, [early]);
            assignment.Assign(parent, 1, [late]);
            assignment.InsertUnassigned(parent);
            return parent;
        }

        static IEnumerable<string> StopsIn(Chromosome plan, int period) =>
            plan.Routes.Where(route => route.Period == period).Select(route => string.Join(' ', route.Stops)).Order();
    }

    [Fact]
    public void The_scenario_nears_the_cautious_ends_of_the_cuts_and_the_likely_distances()
    {
        Problem example = Solving.Case("two-periods");
        Problem problem = example.With(vehicles: [example.Vehicles[0]], stops: [example.Stops[0]]);

        Problem scenario = new Scenario(draws: 2000, random).Of(problem);

        // At 0.7, the cut of (6, 11, 15) ends at 15 − 0.7 × 4, and that of (100, 105, 110) begins at 100 + 0.7 × 5.
        Assert.False(scenario.HasEstimates);
        Assert.Equal(12.2, scenario.Stops[0].Delivery[""].Value.Likely, tolerance: 0.05);
        Assert.Equal(103.5, scenario.Vehicles[0].Capacity[""].Value.Likely, tolerance: 0.05);
        Assert.Equal(36, scenario.Travel.Distance[0, 2].Value.Likely, tolerance: 0.05);
        Assert.Equal(43, scenario.Travel.Periods["2"].Distance[0, 2].Value.Likely, tolerance: 0.05);
    }
}
