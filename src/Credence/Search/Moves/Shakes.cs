using Credence.Search.Tours;

namespace Credence.Search.Moves;

/// <summary>
/// Changes that insertion would hardly ever reach, made before a ruin. The ruin and recreate that follow
/// mend the seams, and the annealing judges the whole.
/// </summary>
internal sealed class Shakes(Landscape landscape, Solution solution, TourOpener opener, Dice dice)
{
    private const int LongestTourToDissolve = 30;

    private readonly TailSwap tailSwap = new(landscape, solution, dice);
    private readonly StopBuffer first = new();
    private readonly StopBuffer second = new();

    /// <summary>
    /// Now and then shakes the seed's tour, and moves the seed to the seam. Tells whether vehicles or depots must be
    /// chosen afresh.
    /// </summary>
    public bool Maybe(ref int seed)
    {
        if (solution.TourOf(seed) is not { } tour)
        {
            return false;
        }

        double roll = dice.Fraction();
        if ((roll -= Tuning.TailSwapRate) < 0)
        {
            seed = tailSwap.Try(tour, seed);
        }
        else if ((roll -= Tuning.ReversalRate) < 0)
        {
            Reverse(tour);
        }
        else if ((roll -= Tuning.DissolveRate) < 0)
        {
            solution.Remove(tour, 1, tour.Count <= LongestTourToDissolve ? tour.Count : 0);
        }
        else if (roll < Tuning.ReassignRate && landscape.HasVehicleChoice)
        {
            Reassign(tour);
            return true;
        }

        return false;
    }

    /// <summary>Gives a tour these stops, less any that it cannot keep, which come loose.</summary>
    public void Refill(Tour tour, int start, ReadOnlySpan<int> stops, int end)
    {
        solution.Set(tour, start, stops, end);
        if (!tour.IsFlawed)
        {
            return;
        }

        solution.Set(tour, start, [], end);
        foreach (int stop in stops)
        {
            solution.Insert(tour, tour.Count, stop);
            solution.Remove(tour, tour.Count, tour.IsFlawed ? 1 : 0);
        }
    }

    private void Reverse(Tour tour)
    {
        Span<int> stops = first.Hold(tour.Stops);
        stops.Reverse();
        solution.Set(tour, tour.Start, stops, tour.End);
    }

    /// <summary>Hands the stops to another vehicle, idle or not, or to the same one with other depots.</summary>
    private void Reassign(Tour tour)
    {
        Tour other = dice.Below(3) switch
        {
            0 => opener.AnyIdle() ?? tour,
            1 when tour.Vehicle.ChoosesDepots => tour,
            _ => solution.Fleet[dice.Pick(solution.Driven.Ids)],
        };

        Span<int> own = first.Hold(tour.Stops);
        if (other != tour)
        {
            Refill(tour, tour.Start, second.Hold(other.Stops), tour.End);
        }

        (int start, int end) = opener.AnyDepots(other);
        Refill(other, start, own, end);
    }
}
