using Credence.Formats;

namespace Credence.Planning;

/// <summary>The roads of the user's OSRM server.</summary>
internal sealed class OsrmRoads(string address, double? snapMetres) : IRoadSource
{
    private readonly OsrmClient client =
        snapMetres is { } metres ? new OsrmClient(address) { SnapMetres = metres } : new OsrmClient(address);

    public string Flag => "--osrm";

    public bool IsRemote => true;

    public Problem WithRoads(
        Problem problem, Action<ReadNote> onNote, IProgress<double>? progress, CancellationToken cancellation) =>
        client.FetchMatricesAsync(problem, onNote, progress, cancellation).GetAwaiter().GetResult();

    public RoadShapes Shapes(CheckedPlan plan, IProgress<double>? progress, CancellationToken cancellation) =>
        client.ShapesAsync(plan, progress, cancellation).GetAwaiter().GetResult();

    public void Dispose() => client.Dispose();
}
