using Credence.Formats;

namespace Credence.Planning;

/// <summary>A server or a map, for the length of one job.</summary>
internal interface IRoadSource : IDisposable
{
    /// <summary>The option that chose it.</summary>
    string Flag { get; }

    /// <summary>Whether it may stop answering, so that a finished plan must not wait for it without end.</summary>
    bool IsRemote { get; }

    Problem WithRoads(
        Problem problem, Action<ReadNote> onNote, IProgress<double>? progress, CancellationToken cancellation);

    RoadShapes Shapes(CheckedPlan plan, IProgress<double>? progress, CancellationToken cancellation);
}
