using System.Collections.Concurrent;

namespace Credence.Crisp;

/// <summary>
/// Narrows a long choice of depots to those that a route through a stop could want, since trying every pair of a
/// thousand would never end. Threads share it.
/// </summary>
internal sealed class NearDepots(Problem problem)
{
    private const int MostTriedInFull = 12;
    private const int Nearest = 3;

    private readonly Dictionary<string, int[]> lists = [];
    private readonly ConcurrentDictionary<(int[] Depots, CrispTravel Travel, int Stop, bool IsStart), int[]> known = [];

    /// <summary>
    /// Depots as nodes. Equal lists are one array, so that vehicle types share what is found for them.
    /// </summary>
    public int[] NodesOf(int[] depots)
    {
        string key = string.Join(' ', depots);
        return lists.GetValueOrDefault(key) ?? (lists[key] = Array.ConvertAll(depots, problem.DepotNode));
    }

    public int[] StartsFor(int stop, int[] depots, CrispTravel travel) => Narrow(stop, depots, travel, isStart: true);

    public int[] EndsFor(int stop, int[] depots, CrispTravel travel) => Narrow(stop, depots, travel, isStart: false);

    private int[] Narrow(int stop, int[] depots, CrispTravel travel, bool isStart) => depots.Length <= MostTriedInFull
        ? depots
        : known.GetOrAdd((depots, travel, stop, isStart), static (key, self) => self.Find(key), this);

    /// <summary>The nearest few, and any farther one that opens earlier or closes later than all nearer ones.</summary>
    private int[] Find((int[] Depots, CrispTravel Travel, int Stop, bool IsStart) key)
    {
        (int[] depots, CrispTravel travel, int stop, bool isStart) = key;
        double[] lengths =
            Array.ConvertAll(
                depots, depot => (isStart ? travel.Between(depot, stop) : travel.Between(stop, depot)).Length);
        (List<int> chosen, double opens, double closes) = ([], double.PositiveInfinity, double.NegativeInfinity);
        while (chosen.Count < MostTriedInFull && NearestWanted() is { } index)
        {
            TimeWindow hours = HoursOf(index);
            (opens, closes) = (Math.Min(opens, hours.Opens), Math.Max(closes, hours.Closes));
            lengths[index] = double.NaN;
            chosen.Add(depots[index]);
        }

        return [.. chosen];

        TimeWindow HoursOf(int index) => problem.Depots[depots[index] - problem.Stops.Count].Window;

        int? NearestWanted()
        {
            int? nearest = null;
            for (int index = 0; index < lengths.Length; index++)
            {
                if ((nearest is { } best ? lengths[index] < lengths[best] : !double.IsNaN(lengths[index]))
                    && (chosen.Count < Nearest || HoursOf(index).Opens < opens || HoursOf(index).Closes > closes))
                {
                    nearest = index;
                }
            }

            return nearest;
        }
    }
}
