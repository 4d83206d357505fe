namespace Credence.Search.Phases;

/// <summary>
/// A cross of two solutions: some vehicles of a host give way to as many of a donor, which serve nearly the same stops
/// (after the selective route exchange of Nagata and Kobayashi, 2010).
/// </summary>
/// <param name="Routes">The child's routes.</param>
/// <param name="Absent">The stops on none of them.</param>
/// <param name="Seam">The stops that only one of the two sets of vehicles served.</param>
/// <param name="Torn">The stops of the host's vehicles that served any of those or, with no seam, every stop.</param>
internal sealed record Graft(IReadOnlyList<ResolvedRoute> Routes, int[] Absent, int[] Seam, int[] Torn)
{
    /// <summary>Both parents must drive at least one route.</summary>
    public static Graft Of(Parent host, Parent donor, Dice dice)
    {
        (bool[] given, bool[] gone) = Match(donor, host, dice);
        int[] stops = [.. Enumerable.Range(0, host.StopCount)];
        int[] seam = Array.FindAll(stops, stop => IsGiven(stop) != IsGone(stop));
        IEnumerable<ResolvedRoute> kept = host.RoutesOf(vehicle => !gone[vehicle])
            .Select(route => route with { Stops = Array.FindAll(route.Stops, stop => !IsGiven(stop)) })
            .Where(route => route.Stops.Length > 0);
        int[] absent = Array.FindAll(stops, stop => !IsGiven(stop) && (IsGone(stop) || host.VehicleOf(stop) is null));
        int[] torn = [.. seam.Select(host.VehicleOf).OfType<int>().Distinct().SelectMany(host.StopsOf)];
        dice.Shuffle<int>(absent);
        return new Graft(
            [.. Units.Merge([donor.RoutesOf(vehicle => given[vehicle]), kept])],
            absent,
            seam,
            torn.Length > 0 ? torn : stops);

        bool IsGiven(int stop) => donor.VehicleOf(stop) is { } vehicle && given[vehicle];

        bool IsGone(int stop) => host.VehicleOf(stop) is { } vehicle && gone[vehicle];
    }

    /// <summary>A stop near which the child may well be improved.</summary>
    public int DrawSeed(Dice dice) => dice.Pick<int>(Seam.Length > 0 && dice.Chance(0.5) ? Seam : Torn);

    /// <summary>
    /// Grows a set of vehicles in each parent, in turn, and keeps them as they were when their seam was shortest for
    /// their size. Full routes have no room for strays, so a long seam seldom heals.
    /// </summary>
    private static (bool[] Given, bool[] Gone) Match(Parent donor, Parent host, Dice dice)
    {
        (Side giving, Side going) = (new Side(donor), new Side(host));
        int vehicles = Math.Min(donor.Vehicles, host.Vehicles);
        int largest = Math.Min(vehicles, 2 + (int)(dice.Fraction() * Tuning.GraftShare * vehicles));
        (int seam, int bestSize, double leastRoughness) = (0, 1, double.PositiveInfinity);
        for (int size = 1; size <= largest; size++)
        {
            seam += giving.Take(size == 1 ? donor.AnyVehicleUnlike(host, dice) : giving.MostShared(dice), going);
            seam += going.Take(going.MostShared(dice), giving);
            double roughness = seam / Math.Pow(size, Tuning.GraftBias);
            if (roughness < leastRoughness)
            {
                (bestSize, leastRoughness) = (size, roughness);
            }
        }

        return (giving.First(bestSize), going.First(bestSize));
    }

    /// <summary>One parent's growing set of vehicles.</summary>
    private sealed class Side(Parent parent)
    {
        private const double Noise = 0.3;

        private readonly List<int> taken = [];
        private readonly bool[] isTaken = new bool[parent.Vehicles];

        /// <summary>By vehicle: how many of its stops the other side has taken.</summary>
        private readonly int[] shared = new int[parent.Vehicles];

        /// <summary>Adds a vehicle, and tells by how many stops the seam grows.</summary>
        public int Take(int vehicle, Side other)
        {
            taken.Add(vehicle);
            isTaken[vehicle] = true;
            Array.ForEach(parent.StopsOf(vehicle), other.Share);
            return parent.StopsOf(vehicle).Length - (2 * shared[vehicle]);
        }

        /// <summary>The vehicle not yet taken that has about the most of its stops on the other side.</summary>
        public int MostShared(Dice dice) => Enumerable.Range(0, parent.Vehicles).MaxBy(vehicle => isTaken[vehicle]
            ? -1
            : shared[vehicle] * (1 + (Noise * dice.Fraction())) / parent.StopsOf(vehicle).Length);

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
