using Credence.Common;
using Budget = Credence.Methods.Exact.Budget;

namespace Credence.Methods.Fmop;

/// <summary>
/// Finds the solver's starting solution, by the model's own objective and with no thought of routes. Left to itself,
/// branch and bound takes minutes to come as near to the optimum.
/// </summary>
internal sealed class Annealing(Customers customers, Aim aim, Clustering start, RandomNumberGenerator random)
{
    private const int Levels = 100;
    private const int MostMovesInLevel = 100_000;
    private const int Neighbours = 20;

    // As shares of what a random move changes.
    private const double Hottest = 0.5;
    private const double Coldest = 0.01;

    // The price of overload settles where about one sweep in five ends with none.
    private const double PriceRise = 1.005;
    private const double PriceFall = 0.98;

    private readonly Draft draft = new(customers, start);
    private readonly int[]?[] nearest = new int[customers.Count][];
    private double temperature;
    private double overloadPrice;
    private double bestWorth = start.Fits ? aim.Worth(start.Totals) : double.NegativeInfinity;
    private int[] best = start.SeedOf;

    /// <summary>The best clustering that fits, if any. It cools faster where its share of the time demands.</summary>
    public Clustering? Run(Budget budget, double share)
    {
        (double began, double deadline) = (budget.Elapsed.TotalSeconds, budget.DeadlineAfter(share));
        int sweeps = Math.Min(4 * customers.Count, MostMovesInLevel / customers.Count);
        double usualChange = UsualChange();
        double usualPrice = usualChange / Math.Max(customers.Demands.Average(), 1 / Limits.Number);
        overloadPrice = usualPrice;
        for (int level = 1; level <= Levels; level++)
        {
            temperature = usualChange * Hottest * Math.Pow(Coldest / Hottest, (double)level / Levels);
            double end = double.Lerp(began, deadline, (double)level / Levels);
            for (int sweep = 0; sweep < sweeps && budget.SecondsUntil(end) > 0; sweep++)
            {
                Sweep();
                overloadPrice = Math.Clamp(
                    overloadPrice * (draft.Fits ? PriceFall : PriceRise), usualPrice / 100, usualPrice * 1e6);
            }
        }

        return new Clustering(customers, best) is { Fits: true } found ? found : null;
    }

    private double UsualChange()
    {
        double mean = Enumerable.Range(0, customers.Count).Average(customer => Math.Abs(
            aim.At(start.Totals + AnyLink(customer) - AnyLink(customer)) - aim.At(start.Totals)));
        return mean > 0 ? mean : 1;

        Totals AnyLink(int customer) => customers.Link(customer, random.NextInt(customers.Count));
    }

    private void Sweep()
    {
        for (int customer = 0; customer < customers.Count; customer++)
        {
            int partner = random.Chance(0.5) ? random.Pick<int>(Nearest(customer)) : random.NextInt(customers.Count);
            if (draft.Propose(customer, partner, trades: random.Chance(0.5)) is not { } move)
            {
                continue;
            }

            double gain = aim.At(move.Totals) - aim.At(draft.Totals) - (overloadPrice * move.AddedOverload);

            // The odds of a loss of twenty temperatures are not worth working out.
            if (gain >= 0 || (gain > -20 * temperature && random.Chance(Math.Exp(gain / temperature))))
            {
                draft.Make(move);
                if (draft.Fits && aim.Worth(draft.Totals) is double worth && worth > bestWorth)
                {
                    (best, bestWorth) = (draft.SeedOfEach(), worth);
                }
            }
        }
    }

    private int[] Nearest(int customer) => nearest[customer] ??= FindNearest(customer);

    private int[] FindNearest(int customer) =>
    [
        .. Enumerable.Range(0, customers.Count).OrderBy(other => customers.Distance(customer, other)).Take(Neighbours),
    ];
}
