using Credence.Common;
using Credence.Methods.Shared;

namespace Credence.Methods.Fmop;

/// <summary>
/// Finds the solver's starting solution, by the model's own objective and with no thought of routes. Left to itself,
/// branch and bound takes minutes to come as near to the optimum.
/// </summary>
internal sealed class Annealing(
    Customers customers, ClusteringObjective objective, Clustering start, RandomNumberGenerator random)
{
    private const int Levels = 100;
    private const int MostMovesInLevel = 100_000;
    private const int Neighbours = 20;

    // As shares of what a random move changes.
    private const double InitialTemperature = 0.5;
    private const double FinalTemperature = 0.01;

    // The penalty for overload settles where about one sweep in five ends with none.
    private const double PenaltyRise = 1.005;
    private const double PenaltyFall = 0.98;

    private readonly WorkingClustering working = new(customers, start);
    private readonly int[]?[] nearest = new int[customers.Count][];
    private double temperature;
    private double overloadPenalty;
    private double bestValue = start.Fits ? objective.Value(start.Totals) : double.NegativeInfinity;
    private int[] best = start.SeedOf;

    /// <summary>The best clustering that fits, if any. It cools faster where its share of the time demands.</summary>
    public Clustering? Run(MethodBudget budget, double share)
    {
        (double began, double deadline) = (budget.Elapsed.TotalSeconds, budget.DeadlineAfter(share));
        int sweeps = Math.Min(4 * customers.Count, MostMovesInLevel / customers.Count);
        double usualChange = UsualChange();
        double usualPenalty = usualChange / Math.Max(customers.Demands.Average(), 1 / Limits.Number);
        overloadPenalty = usualPenalty;
        for (int level = 1; level <= Levels; level++)
        {
            temperature = usualChange * InitialTemperature
                * Math.Pow(FinalTemperature / InitialTemperature, (double)level / Levels);
            double end = double.Lerp(began, deadline, (double)level / Levels);
            for (int sweep = 0; sweep < sweeps && budget.SecondsUntil(end) > 0; sweep++)
            {
                Sweep();
                overloadPenalty = Math.Clamp(
                    overloadPenalty * (working.Fits ? PenaltyFall : PenaltyRise),
                    usualPenalty / 100,
                    usualPenalty * 1e6);
            }
        }

        return new Clustering(customers, best) is { Fits: true } found ? found : null;
    }

    private double UsualChange()
    {
        double mean = Enumerable.Range(0, customers.Count).Average(customer => Math.Abs(
            objective.At(start.Totals + AnyLink(customer) - AnyLink(customer)) - objective.At(start.Totals)));
        return mean > 0 ? mean : 1;

        Totals AnyLink(int customer) => customers.Link(customer, random.NextInt(customers.Count));
    }

    private void Sweep()
    {
        for (int customer = 0; customer < customers.Count; customer++)
        {
            int partner = random.Chance(0.5) ? random.Pick<int>(Nearest(customer)) : random.NextInt(customers.Count);
            if (working.Propose(customer, partner, swaps: random.Chance(0.5)) is not { } move)
            {
                continue;
            }

            double gain =
                objective.At(move.Totals) - objective.At(working.Totals) - (overloadPenalty * move.AddedOverload);

            // The odds of a loss of twenty temperatures are not worth working out.
            if (gain >= 0 || (gain > -20 * temperature && random.Chance(Math.Exp(gain / temperature))))
            {
                working.Make(move);
                if (working.Fits && objective.Value(working.Totals) is double value && value > bestValue)
                {
                    (best, bestValue) = (working.SeedOfEach(), value);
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
