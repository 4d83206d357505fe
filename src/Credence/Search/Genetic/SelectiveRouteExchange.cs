using Credence.Common;
using Credence.Search.Parameters;
using Credence.Search.Solutions;

namespace Credence.Search.Genetic;

/// <summary>
/// A crossover: some vehicles of the first parent give way to as many of the second, which serve nearly the same stops
/// (after the selective route exchange of Nagata and Kobayashi, 2010).
/// </summary>
/// <param name="Routes">The offspring's routes.</param>
/// <param name="Unassigned">The stops on none of them.</param>
/// <param name="Unmatched">The stops that only one of the two sets of vehicles served.</param>
/// <param name="Affected">
/// The stops of the first parent's vehicles that served any of those or, with none, every stop.
/// </param>
internal sealed record SelectiveRouteExchange(
    IReadOnlyList<IndexedRoute> Routes, int[] Unassigned, int[] Unmatched, int[] Affected)
{
    /// <summary>Both parents must drive at least one route.</summary>
    public static SelectiveRouteExchange Of(Individual first, Individual second, RandomNumberGenerator random)
    {
        (bool[] given, bool[] gone) = Match(second, first, random);
        int[] stops = [.. Enumerable.Range(0, first.StopCount)];
        int[] unmatched = Array.FindAll(stops, stop => IsGiven(stop) != IsGone(stop));
        IEnumerable<IndexedRoute> kept = first.RoutesOf(vehicle => !gone[vehicle])
            .Select(route => route with { Stops = Array.FindAll(route.Stops, stop => !IsGiven(stop)) })
            .Where(route => route.Stops.Length > 0);
        int[] unassigned =
            Array.FindAll(stops, stop => !IsGiven(stop) && (IsGone(stop) || first.VehicleOf(stop) is null));
        int[] affected = [.. unmatched.Select(first.VehicleOf).OfType<int>().Distinct().SelectMany(first.StopsOf)];
        random.Shuffle<int>(unassigned);
        return new SelectiveRouteExchange(
            [.. VehicleNumbering.Merge([second.RoutesOf(vehicle => given[vehicle]), kept])],
            unassigned,
            unmatched,
            affected.Length > 0 ? affected : stops);

        bool IsGiven(int stop) => second.VehicleOf(stop) is { } vehicle && given[vehicle];

        bool IsGone(int stop) => first.VehicleOf(stop) is { } vehicle && gone[vehicle];
    }

    /// <summary>A stop near which the offspring may well be improved.</summary>
    public int DrawSeed(RandomNumberGenerator random) =>
        random.Pick<int>(Unmatched.Length > 0 && random.Chance(0.5) ? Unmatched : Affected);

    /// <summary>
    /// Grows a set of vehicles in each parent, in turn, and keeps them as they were when the fewest stops were
    /// unmatched for their size. Full routes have no room to spare, so many unmatched stops are seldom repaired.
    /// </summary>
    private static (bool[] Given, bool[] Gone) Match(Individual second, Individual first, RandomNumberGenerator random)
    {
        (Selection giving, Selection going) = (new Selection(second), new Selection(first));
        int vehicles = Math.Min(second.Vehicles, first.Vehicles);
        int largest = Math.Min(vehicles, 2 + (int)(random.NextDouble() * SearchParameters.ExchangeShare * vehicles));
        (int unmatched, int bestSize, double leastMismatch) = (0, 1, double.PositiveInfinity);
        for (int size = 1; size <= largest; size++)
        {
            unmatched += giving.Take(
                size == 1 ? second.AnyVehicleUnlike(first, random) : giving.MostShared(random), going);
            unmatched += going.Take(going.MostShared(random), giving);
            double mismatch = unmatched / Math.Pow(size, SearchParameters.ExchangeSizeBias);
            if (mismatch < leastMismatch)
            {
                (bestSize, leastMismatch) = (size, mismatch);
            }
        }

        return (giving.First(bestSize), going.First(bestSize));
    }

    /// <summary>One parent's growing set of vehicles.</summary>
    private sealed class Selection(Individual parent)
    {
        private const double Noise = 0.3;

        private readonly List<int> taken = [];
        private readonly bool[] isTaken = new bool[parent.Vehicles];

        /// <summary>By vehicle: how many of its stops the other side has taken.</summary>
        private readonly int[] shared = new int[parent.Vehicles];

        /// <summary>Adds a vehicle, and tells how many more stops are unmatched.</summary>
        public int Take(int vehicle, Selection other)
        {
            taken.Add(vehicle);
            isTaken[vehicle] = true;
            Array.ForEach(parent.StopsOf(vehicle), other.Share);
            return parent.StopsOf(vehicle).Length - (2 * shared[vehicle]);
        }

        /// <summary>The vehicle not yet taken that has about the most of its stops on the other side.</summary>
        public int MostShared(RandomNumberGenerator random) =>
            Enumerable.Range(0, parent.Vehicles).MaxBy(vehicle => isTaken[vehicle]
                ? -1
                : shared[vehicle] * (1 + (Noise * random.NextDouble())) / parent.StopsOf(vehicle).Length);

        /// <summary>By vehicle: whether it was among the first so many.</summary>
        public bool[] First(int count)
        {
            bool[] among = new bool[parent.Vehicles];
            taken[..count].ForEach(vehicle => among[vehicle] = true);
            return among;
        }

        private void Share(int stop)
        {
            if (parent.VehicleOf(stop) is { } vehicle)
            {
                shared[vehicle]++;
            }
        }
    }
}
