using Credence.Methods.Fmop;

namespace Credence.Methods.Tests.Fmop;

public class CompromiseTests
{
    // Distance runs from 200 down to 100, and saving from 0 up to 100. The pay-off matrix is [[1, 0.4], [0.8, 1]],
    // whose columns pay alike when w + 0.8(1 − w) = 0.4w + (1 − w), at w = 0.25.
    private static readonly Compromise Simple = new(new Totals(100, 80), new Totals(160, 100), new Totals(200, 0));

    [Fact]
    public void The_papers_game_gives_its_weights()
    {
        (double distance, double saving) = Compromise.SolveGame(0.968, 0.987);

        Assert.Equal((0.29, 0.71), (Math.Round(distance, 2), Math.Round(saving, 2)));
    }

    [Fact]
    public void Memberships_run_from_the_anti_ideal_to_the_ideal()
    {
        Assert.Equal(0.7, Simple.Distance.At(new Totals(130, 90)), 1e-12);
        Assert.Equal(0.9, Simple.Saving.At(new Totals(130, 90)), 1e-12);
        Assert.Equal(0.25, Simple.Weights.Distance, 1e-12);
    }

    // The memberships are 0.7 and 0.9, and the weights 0.25 and 0.75.
    [Theory]
    [InlineData(FuzzyOperator.MaxMin, 0.7)]
    [InlineData(FuzzyOperator.TwoPhase, 0.175 + 0.675)]
    [InlineData(FuzzyOperator.WeightedAdditive, 0.175 + 0.675)]
    [InlineData(FuzzyOperator.WeightedMaxMin, 0.9 / 0.75)]
    public void Each_operator_follows_its_equation(FuzzyOperator kind, double expected) =>
        Assert.Equal(expected, Simple.ObjectiveOf(kind, () => new Totals(130, 85)).Value(new Totals(130, 90)), 1e-12);

    [Theory]
    [InlineData(131, 100)]
    [InlineData(100, 84)]
    public void The_second_phase_gives_up_nothing_of_the_first(double distance, double saving) => Assert.Equal(
        double.NegativeInfinity,
        Simple.ObjectiveOf(FuzzyOperator.TwoPhase, () => new Totals(130, 85)).Value(new Totals(distance, saving)));

    [Fact]
    public void Objectives_that_cannot_vary_are_met_in_full_and_weigh_alike()
    {
        Totals only = new(7, 0);
        Compromise compromise = new(only, only, only);

        Assert.Equal((0.5, 0.5), compromise.Weights);
        Assert.Equal(1, compromise.MaxMin.Value(only));
    }

    [Fact]
    public void A_membership_without_weight_does_not_bound_the_weighted_max_min()
    {
        // The ideal of saving is ideal in distance too, so only distance has anything to lose by its weight.
        Compromise compromise = new(new Totals(100, 80), new Totals(100, 100), new Totals(200, 0));

        Assert.Equal((1, 0), compromise.Weights);
        Assert.Equal(0.5, compromise.ObjectiveOf(FuzzyOperator.WeightedMaxMin, null).Value(new Totals(150, 0)), 1e-12);
    }
}
