using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Search.Tours;

namespace Credence.Search.Pricing;

/// <summary>A position on a driven tour, and what a stop costs there. With no tour, the price is the limit not beaten.</summary>
internal readonly record struct Placement(Tour? Tour, int Position, double Price);

/// <summary>Finds where on the driven tours a stop costs least.</summary>
internal interface IInserter
{
    ITourEditor Editor { get; }

    Solution Solution { get; }

    /// <summary>The cheapest position that costs less than the limit.</summary>
    /// <param name="stop">A loose stop.</param>
    /// <param name="limit">The price to beat.</param>
    /// <param name="blinkRate">The chance of passing over each position, which keeps the search from repeating itself.</param>
    Placement Cheapest(int stop, double limit, double blinkRate);
}

/// <inheritdoc/>
internal sealed class Inserter<TRules> : IInserter
    where TRules : struct, IRules
{
    private readonly Landscape landscape;
    private readonly Dice dice;
    private readonly Shortlist shortlist = new();
    private readonly IndexSet screened = new();
    private readonly PositionScreen<TRules> screen;
    private readonly InsertionPricer<TRules> pricer;

    public Inserter(Landscape landscape, Dice dice)
    {
        IRiskRule? risk = landscape.NewRiskRule?.Invoke();
        TourEditor<TRules> editor = new(landscape.Problem, risk);
        (this.landscape, this.dice, Editor) = (landscape, dice, editor);
        Solution = new Solution(landscape, editor);
        screen = new PositionScreen<TRules>(landscape.Problem, shortlist);
        pricer = new InsertionPricer<TRules>(landscape, editor, risk);
    }

    public ITourEditor Editor { get; }

    public Solution Solution { get; }

    [MethodImpl(Hot.Path)]
    public Placement Cheapest(int stop, double limit, double blinkRate)
    {
        screen.Begin(stop);
        if (landscape.Problem.StopCount > Tuning.MostStopsToScreenAll)
        {
            ScreenToursNear(stop);
            if (PriceShortlist(stop, limit, blinkRate) is { Tour: not null } near)
            {
                return near;
            }

            shortlist.Clear();
        }

        ScreenToursWithRoom(stop);
        return PriceShortlist(stop, limit, blinkRate);
    }

    [MethodImpl(Hot.Path)]
    private void ScreenToursWithRoom(int stop)
    {
        DrivenTours driven = Solution.Driven;
        ReadOnlySpan<int> ids = driven.Ids;
        for (int first = 0; first < ids.Length; first += Blocks.Width)
        {
            ulong roomy = Vector512.GreaterThanOrEqual(driven.Rooms.At(first), Vector512.Create(screen.Delivery)).ExtractMostSignificantBits();
            for (roomy &= (1UL << Math.Min(Blocks.Width, ids.Length - first)) - 1; roomy != 0; roomy &= roomy - 1)
            {
                Screen(Solution.Fleet[ids[first + BitOperations.TrailingZeroCount(roomy)]], stop);
            }
        }
    }

    /// <summary>The tours of the stop's neighbours, and those that this step has made room on.</summary>
    [MethodImpl(Hot.Path)]
    private void ScreenToursNear(int stop)
    {
        screened.Clear();
        foreach (int id in Solution.Touched.Members[^Math.Min(Solution.Touched.Count, Blocks.Width)..])
        {
            screened.Add(id);
        }

        int last = Whereabouts.Loose;
        foreach (int neighbour in landscape.Neighbours.Of(stop)[..Tuning.NeighboursToScreen])
        {
            int id = Solution.Stops[neighbour];
            if (id != last && id >= 0)
            {
                screened.Add(last = id);
            }
        }

        foreach (int id in screened.Members)
        {
            if (Solution.Fleet[id] is { Count: > 0 } tour)
            {
                Screen(tour, stop);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Screen(Tour tour, int stop)
    {
        if (pricer.Admits(tour, stop) && pricer.Toll(tour, stop) is < double.PositiveInfinity and double toll)
        {
            screen.Screen(tour, (float)toll);
        }
    }

    [MethodImpl(Hot.Path)]
    private Placement PriceShortlist(int stop, double limit, double blinkRate)
    {
        Placement best = new(null, 0, limit);
        while (shortlist.TryTake(best.Price, out int id, out int position, out float bound))
        {
            Tour tour = Solution.Fleet[id];
            double price = dice.Chance(blinkRate) ? double.PositiveInfinity : pricer.Price(tour, position, stop);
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
