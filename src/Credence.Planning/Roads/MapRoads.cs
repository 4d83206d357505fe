using Credence.Formats;
using Credence.Maps;
using Credence.Maps.Areas;

namespace Credence.Planning;

/// <summary>The roads and addresses of an OpenStreetMap extract.</summary>
internal sealed class MapRoads(string path, RoadOptions options) : IRoadSource
{
    private readonly StreetMap map = new(path, options.MapCache);

    public string Flag => "--map";

    public bool IsRemote => false;

    public FoundAddress[] Locate(IReadOnlyList<string> addresses, CancellationToken cancellation) =>
        [.. map.Locate(addresses, cancellation).Select(InWords)];

    public Problem WithRoads(
        Problem problem, Action<ReadNote> onNote, IProgress<double>? progress, CancellationToken cancellation)
    {
        Problem onRoads = Router(cancellation)
            .WithRoads(problem, warning => onNote(new ReadNote(Flag, warning, isWarning: true)), progress);
        if (map.CacheFailure is { } failure)
        {
            onNote(new ReadNote(
                "--map-cache",
                $"nothing can be kept in \"{options.MapCache}\", so the map is read at each start: {failure}",
                isWarning: false));
        }

        return onRoads;
    }

    public RoadShapes Shapes(CheckedPlan plan, IProgress<double>? progress, CancellationToken cancellation) =>
        Router(cancellation).Shapes(plan);

    public void Dispose() => map.Dispose();

    private static FoundAddress InWords(AddressMatch match) => new(
        match.Place,
        match.Grade switch
        {
            AddressGrade.House => "house",
            AddressGrade.BetweenNumbers => "between numbers",
            AddressGrade.Street => "street only",
            AddressGrade.Ambiguous => "ambiguous",
            _ => "not found",
        },
        match.Label,
        match.Warning,
        [.. match.Candidates.Select(InWords)]);

    private MapRouter Router(CancellationToken cancellation) =>
        map.Router(options.Profile, options.SnapMetres ?? map.SnapMetres, cancellation);
}
