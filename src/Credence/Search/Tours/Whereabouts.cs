using System.Runtime.CompilerServices;
using Credence.Crisp;

namespace Credence.Search.Tours;

/// <summary>Where each stop is, and what those left out amount to. Changes can be undone.</summary>
internal sealed class Whereabouts(CrispProblem problem, bool[] longShots)
{
    /// <summary>Left out of the solution.</summary>
    public const int Absent = -1;

    /// <summary>Taken up by the current step, and yet to be placed or left out.</summary>
    public const int Loose = -2;

    /// <summary>In another thread's region.</summary>
    public const int Elsewhere = -3;

    private readonly int[] places = [.. Enumerable.Repeat(Elsewhere, problem.StopCount)];
    private readonly int[] weights = [.. Enumerable.Repeat(1, problem.StopCount)];
    private readonly List<(int Stop, int Place)> changes = [];
    private double committedSkipCost;

    /// <summary>How many required stops are absent.</summary>
    public int LeftOut { get; private set; }

    /// <summary>The required stops that are absent, but for the long shots.</summary>
    public IndexSet Missing { get; } = new(problem.StopCount);

    /// <summary>The required stops that are absent, each counted by its weight.</summary>
    public long Burden { get; private set; }

    public double SkipCost { get; private set; }

    /// <summary>The id of the stop's tour, or one of the constants.</summary>
    public int this[int stop] => places[stop];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Move(int stop, int place)
    {
        // Most stops pass through Loose, and only where they first came from matters.
        if (places[stop] != Loose)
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
    public void Weigh(int missingStop)
    {
        weights[missingStop]++;
        Burden++;
    }

    /// <summary>Hands every stop back, and forgets the weights.</summary>
    public void Reset()
    {
        Array.Fill(places, Elsewhere);
        Array.Fill(weights, 1);
        Missing.Clear();
        (LeftOut, Burden, SkipCost) = (0, 0, 0);
        Commit();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int stop, int place)
    {
        if ((places[stop] == Absent) != (place == Absent))
        {
            CountAbsence(stop, place == Absent ? 1 : -1);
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
        Burden += sign * weights[stop];
        if (longShots[stop])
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
