using Credence.Methods.Shared;

namespace Credence.Methods.Tests;

public class SelectionTests
{
    [Fact]
    public void Roulette_follows_the_weights_and_never_picks_a_weight_of_0() =>
        AssertShares([0.1, 0, 0.6, 0.3], dice => Selection.Roulette([1, 0, 6, 3], dice));

    [Fact]
    public void Rank_selection_gives_four_candidates_4_3_2_and_1_tickets() =>
        AssertShares([0.4, 0.3, 0.2, 0.1], dice => Selection.ByRank(4, dice));

    private static void AssertShares(double[] expected, Func<Search.Dice, int> pick)
    {
        Search.Dice dice = new(1, 0);
        int[] picks = [.. Enumerable.Range(0, 40_000).Select(_ => pick(dice))];

        Assert.All(expected, (share, position) =>
            Assert.Equal(share, picks.Count(each => each == position) / 40_000.0, tolerance: share * 0.05));
    }
}
