using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Crisp;

namespace Credence.Search.Solutions;

/// <summary>Where each stop is, and what those left out amount to. Changes can be undone.</summary>
internal sealed class StopAssignments(CrispProblem problem, bool[] likelyUnservable)
{
    /// <summary>Left out of the solution.</summary>
    public const int Unassigned = -1;

    /// <summary>Taken up by the current step, and yet to be placed or left out.</summary>
    public const int Removed = -2;

    /// <summary>In another thread's subproblem.</summary>
    public const int OutsideSubproblem = -3;

    private readonly int[] places = [.. Enumerable.Repeat(OutsideSubproblem, problem.StopCount)];
    private readonly int[] weights = [.. Enumerable.Repeat(1, problem.StopCount)];
    private readonly List<(int Stop, int Place)> changes = [];
    private double committedSkipCost;

    /// <summary>How many required stops are unassigned.</summary>
    public int LeftOut { get; private set; }

    /// <summary>The required stops that are unassigned, but for those likely to be unservable.</summary>
    public IndexSet Missing { get; } = new(problem.StopCount);

    /// <summary>The required stops that are unassigned, each counted by its weight.</summary>
    public long WeightedLeftOut { get; private set; }

    public double SkipCost { get; private set; }

    /// <summary>The id of the stop's route, or one of the constants.</summary>
    public int this[int stop] => places[stop];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int stop, int place)
    {
        // Most stops pass through Removed, and only where they first came from matters.
        if (places[stop] != Removed)
        {
            changes.Add((stop, places[stop]));
        }

        Put(stop, place);
    }

    public void Commit()
    {
        changes.Clear();
        committedSkipCost = SkipCost;
    }

    public void Undo()
    {
        for (int index = changes.Count - 1; index >= 0; index--)
        {
            Put(changes[index].Stop, changes[index].Place);
        }

        changes.Clear();
        SkipCost = committedSkipCost;
    }

    /// <summary>
    /// Makes a missing stop count for more, so that an easier one may come to be left out in its place.
    /// </summary>
    public void IncreaseWeight(int missingStop)
    {
        weights[missingStop]++;
        WeightedLeftOut++;
    }

    /// <summary>Hands every stop back, and forgets the weights.</summary>
    public void Reset()
    {
        Array.Fill(places, OutsideSubproblem);
        Array.Fill(weights, 1);
        Missing.Clear();
        (LeftOut, WeightedLeftOut, SkipCost) = (0, 0, 0);
        Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int stop, int place)
    {
        if ((places[stop] == Unassigned) != (place == Unassigned))
        {
            CountAbsence(stop, place == Unassigned ? 1 : -1);
        }

        places[stop] = place;
    }

    private void CountAbsence(int stop, int sign)
    {
        if (!problem.IsRequired(stop))
        {
            SkipCost += sign * problem.SkipPenalties[stop];
            return;
        }

        LeftOut += sign;
        WeightedLeftOut += sign * weights[stop];
        if (likelyUnservable[stop])
        {
            return;
        }

        if (sign > 0)
        {
            Missing.Add(stop);
        }
        else
        {
            Missing.Remove(stop);
        }
    }
}
