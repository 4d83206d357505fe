using System.Runtime.InteropServices;
using Credence.Search.Tours;

namespace Credence.Search.Moves;

/// <summary>
/// Changes that insertion would hardly ever reach, made blindly before a ruin. The ruin and recreate that follow
/// mend the seams, and the annealing judges the whole.
/// </summary>
internal sealed class Shakes(Landscape landscape, Solution solution, TourOpener opener, Dice dice)
{
    private const int NeighboursToJoin = 12;
    private const int LongestTourToDissolve = 30;

    private readonly List<int> first = [];
    private readonly List<int> second = [];

    /// <summary>Now and then shakes the seed's tour. Tells whether vehicles or depots must be chosen afresh.</summary>
    public bool Maybe(int seed)
    {
        if (solution.TourOf(seed) is not { } tour)
        {
            return false;
        }

        double roll = dice.Fraction();
        if ((roll -= Tuning.TailSwapRate) < 0)
        {
            Join(tour, seed);
        }
        else if ((roll -= Tuning.ReversalRate) < 0)
        {
            Reverse(tour, 0, tour.Count);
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

    private static Span<int> Concatenate(List<int> buffer, ReadOnlySpan<int> head, ReadOnlySpan<int> tail)
    {
        buffer.Clear();
        buffer.AddRange(head);
        buffer.AddRange(tail);
        return CollectionsMarshal.AsSpan(buffer);
    }

    /// <summary>
    /// Makes a neighbour follow the seed: by swapping two tours' tails (2-opt*), or turning a stretch round (2-opt).
    /// </summary>
    private void Join(Tour tour, int seed)
    {
        ReadOnlySpan<int> neighbours = landscape.Neighbours.Of(seed);
        int neighbour = neighbours.IsEmpty
            ? seed
            : dice.Pick(neighbours[..Math.Min(neighbours.Length, NeighboursToJoin)]);
        if (solution.TourOf(neighbour) is not { } other)
        {
            return;
        }

        (int cut, int otherCut) = (tour.IndexOf(seed), other.IndexOf(neighbour));
        if (other == tour)
        {
            Reverse(tour, Math.Min(cut, otherCut), Math.Max(cut, otherCut));
            return;
        }

        Span<int> donor = Concatenate(second, other.Stops, []);
        int kept = otherCut - 1;
        if (!landscape.Problem.IsTimed && dice.Chance(0.5))
        {
            donor.Reverse();
            kept = donor.Length - otherCut;
        }

        Span<int> joined = Concatenate(first, tour.Stops[..cut], donor[kept..]);
        CollectionsMarshal.SetCount(second, kept);
        second.AddRange(tour.Stops[cut..]);
        solution.Set(tour, tour.Start, joined, tour.End);
        solution.Set(other, other.Start, CollectionsMarshal.AsSpan(second), other.End);
    }

    private void Reverse(Tour tour, int from, int to)
    {
        Span<int> stops = Concatenate(first, tour.Stops, []);
        stops[from..to].Reverse();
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

        Span<int> own = Concatenate(first, tour.Stops, []);
        if (other != tour)
        {
            Refill(tour, tour.Start, Concatenate(second, other.Stops, []), tour.End);
        }

        (int start, int end) = opener.AnyDepots(other);
        Refill(other, start, own, end);
    }
}
