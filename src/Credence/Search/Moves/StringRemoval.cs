using Credence.Search.Tours;

namespace Credence.Search.Moves;

/// <summary>
/// The ruin: cuts a string of stops from each of a few tours that pass near one stop
/// (Christiaens and Vanden Berghe, Slack induction by string removals, 2020).
/// </summary>
internal sealed class StringRemoval(Landscape landscape, Solution solution, Dice dice)
{
    private const int MostAbsentTaken = 12;
    private const double LongShotRate = 0.05;

    private readonly IndexSet ruined = new();

    /// <summary>Loosens strings near the seed, and any absent stops that lie among them.</summary>
    public void Around(int seed)
    {
        (double removed, double longest) = landscape.HasWindows && solution.MeanTourLength > Tuning.WindingTour
            ? (Tuning.MeanRemovedWhenWinding, Tuning.LongestStringWhenWinding)
            : (Tuning.MeanRemoved, Math.Clamp(solution.MeanTourLength, 2, Tuning.LongestString));

        // Never fewer than two: a single string nearly always goes back where it was.
        int strings = 2 + (int)(dice.Fraction() * ((4 * removed / (1 + longest)) - 3));
        ruined.Clear();
        int absentTaken = Visit(seed, longest) ? 1 : 0;
        foreach (int neighbour in landscape.Neighbours.Of(seed))
        {
            // Absent stops come in groups that are only worth serving together, so the walk goes on through them.
            bool enough = ruined.Count >= strings;
            if ((enough && solution.Stops[neighbour] is >= 0 or Whereabouts.Elsewhere)
                || absentTaken == MostAbsentTaken)
            {
                break;
            }

            absentTaken += Visit(neighbour, longest) ? 1 : 0;
        }
    }

    /// <summary>Tells whether an absent stop was taken up.</summary>
    private bool Visit(int stop, double longest)
    {
        int place = solution.Stops[stop];
        if (place >= 0 && ruined.Add(place))
        {
            CutString(solution.Fleet[place], stop, longest);
        }
        else if (place == Whereabouts.Absent && (!landscape.LongShots[stop] || dice.Chance(LongShotRate)))
        {
            solution.Loosen(stop);
            return true;
        }

        return false;
    }

    /// <summary>Cuts a string that covers the stop. Half the time, a run in its middle is spared.</summary>
    private void CutString(Tour tour, int stop, double longest)
    {
        int length = 1 + (int)(dice.Fraction() * Math.Min(tour.Count, longest));
        int spared = 0;
        if (length > 1 && length < tour.Count && dice.Chance(Tuning.SplitRate))
        {
            do
            {
                spared++;
            }
            while (length + spared < tour.Count && !dice.Chance(Tuning.SplitEndRate));
        }

        int span = length + spared;
        int index = tour.IndexOf(stop);
        int earliest = Math.Max(1, index - span + 1);
        int first = earliest + dice.Below(Math.Min(index, tour.Count - span + 1) - earliest + 1);
        int before = spared == 0 ? 0 : 1 + dice.Below(length - 1);
        solution.Remove(tour, first + before + spared, length - before);
        solution.Remove(tour, first, before);
    }
}
