using System.Runtime.CompilerServices;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>
/// A position on a driven tour, and what a stop costs there. With no tour, the price is the limit not beaten.
/// </summary>
internal readonly record struct Placement(Tour? Tour, int Position, double Price);

/// <summary>Finds where on the driven tours a stop costs least.</summary>
internal interface IInserter
{
    ITourEditor Editor { get; }

    Solution Solution { get; }

    /// <summary>The cheapest position for a loose stop.</summary>
    Placement Cheapest(int stop, in Quest quest);
}

/// <inheritdoc/>
internal sealed class Inserter<TRules> : IInserter
    where TRules : struct, IRules
{
    private const int MostToursToCount = 512;

    /// <summary>Reckoning a tour's risk takes as long as screening this many vectors of positions.</summary>
    private const int BlocksForToll = 8;

    private readonly Landscape landscape;
    private readonly Dice dice;
    private readonly int blocksForTour;
    private readonly Shortlist shortlist = new();
    private readonly CandidateTours candidates;
    private readonly PositionScreen<TRules> screen;
    private readonly InsertionPricer<TRules> pricer;

    public Inserter(Landscape landscape, Dice dice)
    {
        IRiskRule? risk = landscape.NewRiskRule?.Invoke();
        TourEditor<TRules> editor = new(landscape.Problem, risk);
        (this.landscape, this.dice, Editor) = (landscape, dice, editor);
        Solution = new Solution(landscape, editor);
        blocksForTour = risk is null ? 1 : 1 + BlocksForToll;
        candidates = new CandidateTours(Solution, landscape.Neighbours);
        screen = new PositionScreen<TRules>(landscape.Problem, shortlist);
        pricer = new InsertionPricer<TRules>(landscape, editor, risk);
    }

    public ITourEditor Editor { get; }

    public Solution Solution { get; }

    [MethodImpl(Hot.Path)]
    public Placement Cheapest(int stop, in Quest quest)
    {
        screen.Begin(stop);
        if (quest.Reach == Reach.Narrow || WouldScreenMany())
        {
            int neighbours = quest.Reach == Reach.Narrow ? Tuning.NarrowNeighbours : Tuning.WideNeighbours;
            Screen(candidates.Near(stop, neighbours), stop);
            Placement near = PriceShortlist(stop, quest);
            if (near.Tour is not null || quest.Reach != Reach.UntilFound)
            {
                return near;
            }

            shortlist.Clear();
        }

        Screen(candidates.WithRoom(screen.Delivery), stop);
        return PriceShortlist(stop, quest);
    }

    /// <summary>
    /// Where most tours are full, looking at all the others is quick, and finds places that neighbours hide.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool WouldScreenMany()
    {
        int tours = Solution.Driven.Count;
        int blocks = (tours * blocksForTour) + (Solution.StopsInCare / Blocks.Width);
        return blocks > Tuning.MostBlocksToScreen
            && (tours > MostToursToCount
                || candidates.CountWithRoom(screen.Delivery) * blocks > Tuning.MostBlocksToScreen * tours);
    }

    [MethodImpl(Hot.Path)]
    private void Screen(ReadOnlySpan<int> ids, int stop)
    {
        Fleet fleet = Solution.Fleet;
        foreach (int id in ids)
        {
            Tour tour = fleet[id];
            if (tour.Count > 0 && pricer.Admits(tour, stop)
                && pricer.Toll(tour, stop) is < double.PositiveInfinity and double toll)
            {
                screen.Screen(tour, (float)toll);
            }
        }
    }

    [MethodImpl(Hot.Path)]
    private Placement PriceShortlist(int stop, in Quest quest)
    {
        Placement best = new(null, 0, quest.Limit);
        while (shortlist.TryTake(best.Price, out int id, out int position, out float bound))
        {
            Tour tour = Solution.Fleet[id];
            double price = dice.Chance(quest.BlinkRate)
                ? double.PositiveInfinity
                : pricer.Price(tour, position, stop);
            if (price < best.Price)
            {
                best = new Placement(tour, position, price);

                // No other bound is lower, so nothing else can be better by more than the floats' error.
                if (price <= bound + (1e-3 * landscape.ArcCost))
                {
                    break;
                }
            }
        }

        return best;
    }
}
