namespace Credence.Crisp;

/// <summary>The user's matrices at one credibility level.</summary>
internal sealed class CrispMatrix
{
    /// <summary>Stands for a missing road among single floats: huge, yet safe to add up.</summary>
    public const float Unreachable = 1e30f;

    private readonly int size;
    private readonly double pace;
    private readonly double[] prices;
    private readonly double[] lengths;
    private readonly double[] times;
    private readonly BothWays[][] rows;

    public CrispMatrix(Problem problem, Travel travel, double pace)
    {
        TravelMatrix distance = travel.Distance ?? throw new ArgumentException("There is no matrix.", nameof(travel));
        double priceOfOne = CrispTravel.PriceOfOne(problem);
        this.pace = pace;
        size = distance.Size;
        prices = distance.Flatten(cell => cell.Ranked(problem.Ranking, problem.Beta) / priceOfOne);
        lengths = distance.Flatten(cell => cell.At(problem.Credibility));
        times = travel.Duration?.Flatten(cell => cell.At(problem.Credibility)) ?? lengths;
        rows = new BothWays[size][];
    }

    public Hop Between(int from, int to)
    {
        int cell = (from * size) + to;
        Hop hop = new(prices[cell], lengths[cell], times[cell] * pace);
        return !double.IsNaN(hop.Price + hop.Minutes) ? hop
            : from != to ? Hop.NoRoad
            : new Hop(OrZero(hop.Price), OrZero(hop.Length), OrZero(hop.Minutes));

        static double OrZero(double value) => double.IsNaN(value) ? 0 : value;
    }

    /// <summary>
    /// A place's row and column side by side, made when first asked for. Threads that race make equal ones.
    /// </summary>
    public BothWays[] Around(int place) => rows[place] ??= Gather(place);

    private BothWays[] Gather(int place)
    {
        BothWays[] row = new BothWays[size];
        for (int other = 0; other < size; other++)
        {
            (Hop inward, Hop outward) = (Between(other, place), Between(place, other));
            row[other] = new BothWays(
                inward.IsMissing ? Unreachable : (float)inward.Price,
                outward.IsMissing ? Unreachable : (float)outward.Price,
                (float)inward.Minutes,
                (float)outward.Minutes);
        }

        return row;
    }

    /// <summary>The hops into a place from another, and out of it to that other.</summary>
    internal readonly record struct BothWays(float PriceIn, float PriceOut, float MinutesIn, float MinutesOut);
}
