using Credence.Common;
using Credence.Search.Parameters;
using Credence.Search.Solutions;

namespace Credence.Search.Genetic;

/// <summary>
/// A cross of two solutions: some vehicles of a host give way to as many of a donor, which serve nearly the same stops
/// (after the selective route exchange of Nagata and Kobayashi, 2010).
/// </summary>
/// <param name="Routes">The child's routes.</param>
/// <param name="Unassigned">The stops on none of them.</param>
/// <param name="Unmatched">The stops that only one of the two sets of vehicles served.</param>
/// <param name="Affected">The stops of the host's vehicles that served any of those or, with no seam, every stop.</param>
internal sealed record SelectiveRouteExchange(IReadOnlyList<IndexedRoute> Routes, int[] Unassigned, int[] Unmatched, int[] Affected)
{
    /// <summary>Both parents must drive at least one route.</summary>
    public static SelectiveRouteExchange Of(Individual host, Individual donor, RandomNumberGenerator random)
    {
        (bool[] given, bool[] gone) = Match(donor, host, random);
        int[] stops = [.. Enumerable.Range(0, host.StopCount)];
        int[] seam = Array.FindAll(stops, stop => IsGiven(stop) != IsGone(stop));
        IEnumerable<IndexedRoute> kept = host.RoutesOf(vehicle => !gone[vehicle])
            .Select(route => route with { Stops = Array.FindAll(route.Stops, stop => !IsGiven(stop)) })
            .Where(route => route.Stops.Length > 0);
        int[] unassigned = Array.FindAll(stops, stop => !IsGiven(stop) && (IsGone(stop) || host.VehicleOf(stop) is null));
        int[] torn = [.. seam.Select(host.VehicleOf).OfType<int>().Distinct().SelectMany(host.StopsOf)];
        random.Shuffle<int>(unassigned);
        return new SelectiveRouteExchange(
            [.. VehicleNumbering.Merge([donor.RoutesOf(vehicle => given[vehicle]), kept])],
            unassigned,
            seam,
            torn.Length > 0 ? torn : stops);

        bool IsGiven(int stop) => donor.VehicleOf(stop) is { } vehicle && given[vehicle];

        bool IsGone(int stop) => host.VehicleOf(stop) is { } vehicle && gone[vehicle];
    }

    /// <summary>A stop near which the child may well be improved.</summary>
    public int DrawSeed(RandomNumberGenerator random) => random.Pick<int>(Unmatched.Length > 0 && random.Chance(0.5) ? Unmatched : Affected);

    /// <summary>
    /// Grows a set of vehicles in each parent, in turn, and keeps them as they were when their seam was shortest for
    /// their size. Full routes have no room for strays, so a long seam seldom heals.
    /// </summary>
    private static (bool[] Given, bool[] Gone) Match(Individual donor, Individual host, RandomNumberGenerator random)
    {
        (Selection giving, Selection going) = (new Selection(donor), new Selection(host));
        int vehicles = Math.Min(donor.Vehicles, host.Vehicles);
        int largest = Math.Min(vehicles, 2 + (int)(random.NextDouble() * SearchParameters.ExchangeShare * vehicles));
        (int seam, int bestSize, double leastMismatch) = (0, 1, double.PositiveInfinity);
        for (int size = 1; size <= largest; size++)
        {
            seam += giving.Take(size == 1 ? donor.AnyVehicleUnlike(host, random) : giving.MostShared(random), going);
            seam += going.Take(going.MostShared(random), giving);
            double mismatch = seam / Math.Pow(size, SearchParameters.ExchangeSizeBias);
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

        /// <summary>Adds a vehicle, and tells by how many stops the seam grows.</summary>
        public int Take(int vehicle, Selection other)
        {
            taken.Add(vehicle);
            isTaken[vehicle] = true;
            Array.ForEach(parent.StopsOf(vehicle), other.Share);
            return parent.StopsOf(vehicle).Length - (2 * shared[vehicle]);
        }

        /// <summary>The vehicle not yet taken that has about the most of its stops on the other side.</summary>
        public int MostShared(RandomNumberGenerator random) => Enumerable.Range(0, parent.Vehicles).MaxBy(vehicle => isTaken[vehicle]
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
