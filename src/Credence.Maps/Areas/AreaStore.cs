using System.Globalization;
using System.Runtime.CompilerServices;
using Credence.Common;
using Credence.Maps.Drawing;
using Credence.Maps.Extracts;
using Credence.Maps.Graph;
using Credence.Maps.Pbf;
using Credence.Maps.Spatial;
using Credence.Maps.Storage;

namespace Credence.Maps.Areas;

/// <summary>Gives the roads of an area: from memory, else from the cache, else from the file.</summary>
internal sealed class AreaStore(PbfFile file, MapCache cache)
{
    private const int MostInMemory = 4;
    private const int LeastNodesWorthCollecting = 750_000;

    /// <summary>More is read than is needed, so that tomorrow's stops are likely to fit too.</summary>
    private const double SpareShareOfDiagonal = 0.1;

    private readonly Lock preparing = new();

    /// <summary>The most recently used first.</summary>
    private readonly List<(RoadProfile Profile, PreparedArea Area)> inMemory = [];

    public PreparedArea Covering(BoundingBox needed, RoadProfile profile, CancellationToken cancellation)
    {
        lock (preparing)
        {
            PreparedArea area = inMemory.Where(each => each.Profile == profile && each.Area.Box.Contains(needed))
                    .Select(each => each.Area).MaxBy(each => each.Box.DiagonalMetres)
                ?? Load(needed, profile)
                ?? Prepare(needed.Widened(SpareShareOfDiagonal * needed.DiagonalMetres), profile, cancellation);
            inMemory.Remove((profile, area));
            inMemory.Insert(0, (profile, area));
            inMemory.RemoveRange(Math.Min(MostInMemory, inMemory.Count), Math.Max(0, inMemory.Count - MostInMemory));
            return area;
        }
    }

    public FeatureSet FeaturesOf(PreparedArea area, CancellationToken cancellation)
    {
        lock (preparing)
        {
            return area.Features ??= cache.Load<FeatureSet>(FeaturesEntry(area.Box))
                ?? StoreFeatures(AreaExtract.Read(file, area.Box, cancellation));
        }
    }

    private static string NameOf(RoadProfile profile) =>
        FormattableString.Invariant($"{profile.Name}-{profile.HeightMetres}m-{profile.WeightTonnes}t_");

    private static string NameOf(BoundingBox box) =>
        FormattableString.Invariant($"{box.South}_{box.West}_{box.North}_{box.East}");

    private static string FeaturesEntry(BoundingBox box) => $"features_{NameOf(box)}";

    private static BoundingBox BoxOf(string entry) =>
        Array.ConvertAll(
            entry.Split('_'), side => int.TryParse(side, CultureInfo.InvariantCulture, out int value) ? value : 0)
            is [_, int south, int west, int north, int east]
            ? new BoundingBox(south, west, north, east)
            : BoundingBox.Empty;

    /// <summary>Each stage leaves arrays as large as the map, which the runtime would let pile up.</summary>
    private static void ReleaseScratch(int nodes)
    {
        if (nodes > LeastNodesWorthCollecting)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }

    private PreparedArea? Load(BoundingBox needed, RoadProfile profile) => (
        from entry in cache.Names(NameOf(profile))
        let box = BoxOf(entry)
        where box.Contains(needed)
        orderby box.DiagonalMetres
        select cache.Load<RoadGraph>(entry) is { } graph ? new PreparedArea(entry, box, graph, cache) : null)
        .FirstOrDefault(area => area is not null);

    private PreparedArea Prepare(BoundingBox box, RoadProfile profile, CancellationToken cancellation)
    {
        (BoundingBox area, RoadGraph graph, FeatureSet features) = ReadAndStore(box, profile, cancellation);
        ReleaseScratch(graph.Turns.NodeCount);
        return new PreparedArea(NameOf(profile) + NameOf(area), area, graph, cache) { Features = features };
    }

    /// <summary>Never inlined, so that the extract is garbage once it returns.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (BoundingBox, RoadGraph, FeatureSet) ReadAndStore(
        BoundingBox box, RoadProfile profile, CancellationToken cancellation)
    {
        AreaExtract extract = AreaExtract.Read(file, box, cancellation);
        ReleaseScratch(extract.Nodes.Count);
        (RoadGraph? graph, FeatureSet? features) = (null, null);
        ParallelJobs.Run(2, job =>
        {
            if (job == 0)
            {
                graph = cache.Store(
                    NameOf(profile) + NameOf(extract.Area), RoadGraph.Build(extract, profile, cancellation));
            }
            else
            {
                features = StoreFeatures(extract);
            }
        });
        return (extract.Area, graph!, features!);
    }

    private FeatureSet StoreFeatures(AreaExtract extract) =>
        cache.Store(FeaturesEntry(extract.Area), FeatureCollector.Collect(extract));
}
