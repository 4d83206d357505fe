using Credence.Formats;
using Credence.Maps.Areas;
using Credence.Maps.Common;
using Credence.Maps.Geocoding;
using Credence.Maps.Pbf;
using Credence.Maps.Storage;

namespace Credence.Maps;

/// <summary>Takes distances, times, road shapes and addresses from an OpenStreetMap extract, with no server.</summary>
/// <remarks>
/// The file is read when something is first asked of it, and only around the places in question. What was prepared is
/// kept for later calls, which may come from any number of threads.
/// </remarks>
public sealed class StreetMap : IDisposable
{
    private readonly PbfFile file;
    private readonly MapCache cache;
    private readonly AreaStore areas;
    private readonly Lock indexing = new();
    private Geocoder? geocoder;

    /// <summary>Opens an extract, and keeps it open until it is disposed of.</summary>
    /// <param name="path">An .osm.pbf file.</param>
    /// <param name="cacheFolder">Where to keep what is prepared, for the next start; null to keep nothing.</param>
    /// <exception cref="InputException">The file cannot be read, or is of another kind.</exception>
    public StreetMap(string path, string? cacheFolder = null)
    {
        file = new PbfFile(path);
        cache = new MapCache(cacheFolder, path, cacheFolder is null ? "" : file.Fingerprint());
        areas = new AreaStore(file, cache);
    }

    /// <summary>How many metres a place may lie from the nearest street that it can use; 1,000 unless given.</summary>
    public double SnapMetres { get; init => field = Require.Positive(value, "snap"); } = 1000;

    /// <summary>Why something could not be kept in the cache; null if all could.</summary>
    internal string? CacheFailure => cache.Failure;

    /// <summary>
    /// The problem with matrices of road kilometres and minutes, in place of any that it had. Its coordinates and
    /// spreads are kept, and a period with a speed of its own stays slower or faster in proportion.
    /// </summary>
    /// <param name="problem">A problem whose depots and stops all have a latitude and a longitude.</param>
    /// <param name="profile">What drives; null for a car.</param>
    /// <param name="progress">Is told the share of the matrices that is done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Abandons the work.</param>
    /// <exception cref="InputException">
    /// The file is damaged, a place has no coordinates or lies too far from a street, or the places pass
    /// <see cref="Limits.MatrixPlaces"/>.
    /// </exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Problem WithRoads(
        Problem problem,
        RoadProfile? profile = null,
        IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return Router(profile, SnapMetres, cancellation).WithRoads(problem, null, progress);
    }

    /// <summary>
    /// The roads that a plan follows, with the streets around them, for <see cref="WriteOptions.Roads"/>.
    /// </summary>
    /// <param name="plan">A plan whose depots and stops have a latitude and a longitude.</param>
    /// <param name="profile">What drives; null for a car.</param>
    /// <param name="cancellation">Abandons the work.</param>
    /// <returns>The shapes. A leg with no road is straight, and is among the <see cref="RoadShapes.Gaps"/>.</returns>
    /// <exception cref="InputException">
    /// The file is damaged or of another region, or a place has no coordinates.
    /// </exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public RoadShapes Shapes(CheckedPlan plan, RoadProfile? profile = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return Router(profile, SnapMetres, cancellation).Shapes(plan);
    }

    /// <summary>Looks addresses up. One that is ambiguous or not found gets candidates, and no place.</summary>
    /// <param name="addresses">Each with its street and number, and any postcode and town, in any order.</param>
    /// <param name="cancellation">Abandons the work.</param>
    /// <returns>A match for each address, in their order.</returns>
    /// <exception cref="InputException">The file is damaged.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public IReadOnlyList<AddressMatch> Locate(IEnumerable<string> addresses, CancellationToken cancellation = default)
    {
        string[] all = [.. Require.Items(addresses, nameof(addresses))];
        Geocoder ready;
        lock (indexing)
        {
            ready = geocoder ??= new Geocoder(
                cache.Load<Gazetteer>("addresses")
                    ?? cache.Store("addresses", GazetteerReader.Read(file, cancellation)));
        }

        AddressMatch[] matches = new AddressMatch[all.Length];
        Workers.Run(all.Length, () => index => matches[index] = ready.Locate(all[index]), cancellation);
        return matches;
    }

    /// <summary>Closes the file.</summary>
    public void Dispose() => file.Dispose();

    /// <summary>For one job among several on this map, with settings of its own.</summary>
    internal MapRouter Router(RoadProfile? profile, double snapMetres, CancellationToken cancellation) =>
        new(file, areas, profile ?? RoadProfile.Car, snapMetres, cancellation);
}
