using Credence.Common;
using Credence.Methods.Shared;

namespace Credence.Methods.Tests;

public class SelectionTests
{
    [Fact]
    public void Roulette_follows_the_weights_and_never_picks_a_weight_of_0() =>
        AssertShares([0.1, 0, 0.6, 0.3], random => Selection.Roulette([1, 0, 6, 3], random));

    [Fact]
    public void Rank_selection_gives_four_candidates_4_3_2_and_1_tickets() =>
        AssertShares([0.4, 0.3, 0.2, 0.1], random => Selection.ByRank(4, random));

    private static void AssertShares(double[] expected, Func<RandomNumberGenerator, int> pick)
    {
        RandomNumberGenerator random = new(1, 0);
        int[] picks = [.. Enumerable.Range(0, 40_000).Select(_ => pick(random))];

        Assert.All(expected, (share, position) =>
            Assert.Equal(share, picks.Count(each => each == position) / 40_000.0, tolerance: share * 0.05));
    }
}
