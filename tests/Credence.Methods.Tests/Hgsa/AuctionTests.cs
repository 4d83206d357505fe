using Credence.Methods.Hgsa;

namespace Credence.Methods.Tests;

public class AuctionTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(1000)]
    public void It_finds_the_cheapest_of_all_assignments(int differentCosts)
    {
        Random random = new(differentCosts);
        for (int round = 0; round < 70; round++)
        {
            int[] all = [.. Enumerable.Range(0, 1 + (round % 7))];
            double[][] costs = [.. all.Select(_ => all.Select(_ => (double)random.Next(differentCosts)).ToArray())];

            // The costs are whole numbers, so a total within 0.9 of the least is the least.
            int[] bidders = Auction.Assign(costs, tolerance: 0.9, isCutOff: () => false);

            Assert.Equal(all, bidders.Order());
            Assert.Equal(Permutations.Of(all).Min(Total), Total(bidders));

            double Total(int[] owners) => all.Sum(item => costs[owners[item]][item]);
        }
    }

    [Fact]
    public void An_auction_that_is_cut_off_gives_up()
    {
        int checks = 0;

        Assert.Null(Auction.Assign([[1, 5, 9], [1, 6, 9], [1, 7, 9]], 0.1, isCutOff: () => ++checks > 2));
    }

    [Fact]
    public void Stops_near_each_other_share_a_route_and_stops_near_other_depots_do_not()
    {
        // Each pair is 1 apart and 10 from its depot; the pairs are 100 apart.
        Problem problem = new(
            [new Depot("west", Place.Xy(0, 0)), new Depot("east", Place.Xy(100, 0))],
            [new VehicleType("van") { Start = DepotChoice.Any }],
            new[] { 0, 1, 100, 101 }.Select(x => new Stop($"{x}", Place.Xy(x, 10))));

        List<int[]> routes = AuctionedRoutes.Of(EvolvingMethodTests.RunOn(problem), period: 0, [0, 1, 2, 3]);

        Assert.Equal(["0 1", "2 3"], routes.Select(route => string.Join(' ', route.Order())).Order());
    }
}
