using Credence.Methods.Generating;

namespace Credence.Methods;

/// <summary>Makes test problems. The same arguments give the same problem on every platform.</summary>
public static class ProblemGenerator
{
    /// <summary>
    /// Nadizadeh's (2017) problem: several depots, and an estimated delivery and pickup at each visit.
    /// </summary>
    /// <param name="size">Which of the paper's three sizes.</param>
    /// <param name="seed">Fixes the places and amounts.</param>
    /// <exception cref="InputException">The size is not one of the three.</exception>
    public static Problem Nadizadeh(NadizadehSize size, int seed = 1) =>
        NadizadehProblems.Create(Require.Defined(size, "size"), seed);

    /// <summary>
    /// Saffarian, Niksirat and Kazemi's (2021) problem: several periods, a free end depot, and estimated distances,
    /// demands and capacities.
    /// </summary>
    /// <param name="sources">
    /// For each period, a problem with one limited load dimension and no periods, such as one of Cordeau's.
    /// One alone is used for two periods.
    /// </param>
    /// <param name="seed">Fixes the estimates.</param>
    /// <exception cref="InputException">There is no source, or one is not of that kind.</exception>
    public static Problem Saffarian(IEnumerable<Problem> sources, int seed = 1)
    {
        Problem[] given = [.. Require.Items(sources, "sources")];
        return SaffarianProblems.Create(given is [Problem only] ? [only, only] : given, seed);
    }

    /// <summary>
    /// Chen and Wang's (2013) problem: each customer's delivery and pickup may be one visit or two, and pickups,
    /// service and travel times are estimates.
    /// </summary>
    /// <param name="source">A problem with windows, such as one of Solomon's or of Wang and Chen's.</param>
    /// <param name="customers">How many of its stops to take, from the first; null for all.</param>
    /// <param name="seed">Fixes the pickups, where the source has none.</param>
    /// <exception cref="InputException">The source has fewer stops than asked for.</exception>
    public static Problem ChenWang(Problem source, int? customers = null, int seed = 1)
    {
        ArgumentNullException.ThrowIfNull(source);
        int count = customers is { } first
            ? (int)Require.Between(first, 1, source.Stops.Count, "customers")
            : source.Stops.Count;
        return ChenWangProblems.Create(source, count, seed);
    }

    /// <summary>
    /// Mirabi, Shokri and Sadeghieh's (2016) problem: several depots, soft windows and a free end depot.
    /// </summary>
    /// <param name="source">A problem with several depots, such as one of Cordeau's.</param>
    /// <param name="penalty">The cost of each minute early or late, 0 or more.</param>
    /// <param name="seed">Fixes the windows, where the source has none.</param>
    /// <exception cref="InputException">The penalty is negative or not finite.</exception>
    public static Problem Mirabi(Problem source, double penalty = 1, int seed = 1)
    {
        ArgumentNullException.ThrowIfNull(source);
        return MirabiProblems.Create(source, Require.NotNegative(penalty, "penalty"), seed);
    }

    /// <summary>
    /// A day of deliveries in invented towns and countryside, by latitude and longitude, with estimates and windows.
    /// Its fleet can serve every stop at any credibility.
    /// </summary>
    /// <param name="stops">From 1 to <see cref="Limits.Stops"/>.</param>
    /// <param name="seed">Fixes the map and the orders.</param>
    /// <exception cref="InputException">The number of stops is out of range.</exception>
    public static Problem Lifelike(int stops, int seed = 1) =>
        LifelikeProblems.Create((int)Require.Between(stops, 1, Limits.Stops, "stops"), seed);
}
