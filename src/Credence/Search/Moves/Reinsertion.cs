using System.Runtime.InteropServices;
using Credence.Crisp;
using Credence.Search.Pricing;
using Credence.Search.Tours;

namespace Credence.Search.Moves;

/// <summary>The recreate: puts each loose stop where it costs least, on a new tour, or leaves it out.</summary>
internal sealed class Reinsertion(
    Landscape landscape, IInserter inserter, TourOpener opener, Dice dice, IAuditor? auditor)
{
    private const double GenerousRate = 0.3;
    private const double RecklessRate = 0.3;
    private const int NeighboursToWedge = 8;

    private readonly CrispProblem problem = landscape.Problem;
    private readonly Solution solution = inserter.Solution;

    /// <summary>No tour is opened past this number.</summary>
    public int MostTours { get; set; } = int.MaxValue;

    /// <summary>Places the loose stops, and gives up as soon as the solution is no better than the ceiling.</summary>
    public bool PlaceAll(in Score ceiling)
    {
        Span<int> loose = CollectionsMarshal.AsSpan(solution.Loose);
        Arrange(loose);

        // Some optional stops pay only together, so now and then they are served whatever the price.
        double generosity = landscape.HasOptionalStops && dice.Chance(GenerousRate) ? 2 * dice.Fraction() : 0;
        bool reckless = landscape.IsIrregular && dice.Chance(RecklessRate);
        bool opening = solution.Driven.Count < MostTours && dice.Chance(reckless ? 0.5 : Tuning.OpenRate);
        Reach reach = dice.Chance(Tuning.NarrowRate) ? Reach.Narrow : Reach.Wide;
        double headroom = solution.HeadroomUnder(ceiling);
        foreach (int stop in loose)
        {
            bool placed = opening ? opener.TryOpenAnyhow(stop, mayBeFlawed: reckless) : reckless && TryWedge(stop);
            (opening, reckless) = (false, false);
            if (!placed)
            {
                Quest quest = new(headroom, Tuning.BlinkRate, double.IsFinite(headroom) ? reach : Reach.UntilFound);
                Place(stop, quest, atAnyPrice: generosity > 0 && dice.Chance(generosity));
            }

            headroom = solution.HeadroomUnder(ceiling);
            if (headroom <= 0)
            {
                return false;
            }
        }

        if (landscape.IsIrregular)
        {
            RetryWhileItHelps(loose);
        }

        return true;
    }

    /// <summary>Places one loose stop, or leaves it out if it has no place or its penalty is less.</summary>
    public bool Place(int stop, Quest quest, bool atAnyPrice = false)
    {
        double limit = atAnyPrice ? quest.Limit : double.MinNative(quest.Limit, problem.SkipPenalties[stop]);
        Placement best = inserter.Cheapest(stop, quest with { Limit = limit });
        bool isWorthOpening = problem.FewestRoutesFirst
            ? best.Price == double.PositiveInfinity
            : landscape.LeastCostAlone(stop) < best.Price;
        if (isWorthOpening && solution.Driven.Count < MostTours && opener.TryOpen(stop, best.Price))
        {
            return true;
        }

        if (best.Tour is not { } tour)
        {
            solution.Stops.Move(stop, Whereabouts.Absent);
            return false;
        }

        (bool wasFlawed, double predicted) = (tour.IsFlawed, tour.Cost + best.Price);
        solution.Insert(tour, best.Position, stop);

        // The price of risk is only an estimate until the stop is in place.
        if (!wasFlawed && landscape.NewRiskRule is null)
        {
            auditor?.Confirm(tour, predicted);
        }

        return true;
    }

    private void Arrange(Span<int> loose)
    {
        dice.Shuffle(loose);
        bool crowded = solution.Stops.LeftOut > 0 && dice.Chance(0.1);
        if ((crowded ? landscape.Orders.Slightest : landscape.Orders.Draw(dice)) is { } keys)
        {
            SortBy(loose, keys);
        }

        // Required stops go first, unless an optional one may be the only way to them.
        if (landscape.HasOptionalStops && !(landscape.IsIrregular && dice.Chance(0.5)))
        {
            SortBy(loose, landscape.Orders.RequiredFirst);
        }
    }

    /// <summary>A stable insertion sort, which is the quickest for a dozen.</summary>
    private static void SortBy(Span<int> stops, float[] keys)
    {
        for (int next = 1; next < stops.Length; next++)
        {
            (int stop, int place) = (stops[next], next);
            for (float key = keys[stop]; place > 0 && keys[stops[place - 1]] > key; place--)
            {
                stops[place] = stops[place - 1];
            }

            stops[place] = stop;
        }
    }

    /// <summary>
    /// Puts a stop beside a neighbour whatever it breaks, in the hope that the stops to come will mend it.
    /// </summary>
    private bool TryWedge(int stop)
    {
        ReadOnlySpan<int> neighbours = landscape.Neighbours.Of(stop, NeighboursToWedge);
        int beside = neighbours.IsEmpty ? stop : dice.Pick(neighbours);
        if (solution.TourOf(beside) is not { } tour || !problem.Suits(stop, tour.Vehicle, tour.Period))
        {
            return false;
        }

        solution.Insert(tour, tour.IndexOf(beside) - dice.Below(2), stop);
        return true;
    }

    /// <summary>Where roads are missing, placing one stop can open the way to another that had none.</summary>
    private void RetryWhileItHelps(ReadOnlySpan<int> loose)
    {
        for (bool helped = true; helped;)
        {
            helped = false;
            foreach (int stop in loose)
            {
                if (solution.Stops[stop] == Whereabouts.Absent && (problem.IsRequired(stop) || solution.HasFlaws()))
                {
                    helped |= Place(stop, Quest.Thorough);
                }
            }
        }
    }
}
