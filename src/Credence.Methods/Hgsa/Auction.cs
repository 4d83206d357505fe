namespace Credence.Methods.Hgsa;

/// <summary>Bertsekas's auction for the assignment problem, with bidding steps that shrink round by round.</summary>
internal sealed class Auction
{
    private const int Nobody = -1;
    private const double Shrinking = 5;

    /// <summary>A step under this share of the largest cost could be lost in rounding.</summary>
    private const double FinestStep = 1e-10;

    private readonly double[][] costs;
    private readonly double[] prices;
    private readonly int[] owners;
    private readonly Queue<int> waiting = [];

    private Auction(double[][] costs) =>
        (this.costs, prices, owners) = (costs, new double[costs.Length], new int[costs.Length]);

    /// <summary>For each item its bidder, such that the total cost is within the tolerance of the least.</summary>
    /// <param name="costs">A square of finite costs, 0 or more, by bidder and then item.</param>
    /// <param name="tolerance">How far the total may lie above the least.</param>
    /// <param name="isCutOff">Once it holds, the auction is given up and the result is null.</param>
    public static int[]? Assign(double[][] costs, double tolerance, Func<bool> isCutOff)
    {
        Auction auction = new(costs);
        double largest = costs.Max(row => row.Max());
        double step = largest > 0 ? largest : 1;
        double lastStep = Math.Max(tolerance / costs.Length, FinestStep * step);
        do
        {
            step = Math.Max(lastStep, step / Shrinking);
            auction.Round(step, isCutOff);
        }
        while (step > lastStep && auction.waiting.Count == 0);

        return auction.waiting.Count == 0 ? auction.owners : null;
    }

    /// <summary>Sells every item afresh, from the prices that the last round reached.</summary>
    private void Round(double step, Func<bool> isCutOff)
    {
        Array.Fill(owners, Nobody);
        for (int bidder = 0; bidder < costs.Length; bidder++)
        {
            waiting.Enqueue(bidder);
        }

        while (waiting.Count > 0 && !isCutOff())
        {
            Bid(waiting.Dequeue(), step);
        }
    }

    /// <summary>Takes the best buy, and raises its price until it is a step worse than the second best.</summary>
    private void Bid(int bidder, double step)
    {
        (int choice, double best, double second) = (0, double.PositiveInfinity, double.PositiveInfinity);
        double[] row = costs[bidder];
        for (int item = 0; item < row.Length; item++)
        {
            double total = row[item] + prices[item];
            if (total < second)
            {
                (choice, best, second) = total < best ? (item, total, best) : (choice, best, total);
            }
        }

        prices[choice] += step + (row.Length > 1 ? second - best : 0);
        if (owners[choice] != Nobody)
        {
            waiting.Enqueue(owners[choice]);
        }

        owners[choice] = bidder;
    }
}
