using Credence.Formats;

namespace Credence.Planning;

/// <summary>Fetches a job's matrices and road shapes. With no server or map, it fetches nothing.</summary>
/// <exception cref="InputException">The server's address or the map cannot be used, or is missing.</exception>
internal sealed class RoadService(RoadOptions options, JobContext context) : IDisposable
{
    private const int MostGapsListed = 5;

    /// <summary>A finished plan waits this long for its shapes, and after an interrupt only briefly.</summary>
    private static readonly TimeSpan ShapeTimeout = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan ShortShapeTimeout = TimeSpan.FromSeconds(3);

    private readonly IRoadSource? source = options switch
    {
        { Osrm: not null, Map: not null } =>
            throw new InputException("--map", "--osrm gives the roads too; keep one of the two."),
        { Osrm: { } address } => new OsrmRoads(address, options.SnapMetres),
        { Map: { } path } => new MapRoads(path, options),
        { SnapMetres: not null } =>
            throw new InputException("--snap", "it is about real roads; add --map or --osrm, or remove it."),
        _ => null,
    };

    /// <summary>How long the job has waited for the server or the map.</summary>
    public TimeSpan Waited { get; private set; }

    /// <summary>Null without a map.</summary>
    public AddressLookup? Addresses => source is not MapRoads map ? null : new AddressLookup(
        addresses => Wait(() => map.Locate(addresses, context.Interrupt)), options.SkipsUnlocated);

    /// <summary>The problem with the distances and times of the roads.</summary>
    /// <param name="problem">The problem as read.</param>
    /// <param name="replaceMatrices">Whether to fetch them even if the problem has its own.</param>
    /// <param name="onNote">Is warned of figures that had to be mended.</param>
    /// <exception cref="InputException">A place is not on the map.</exception>
    /// <exception cref="IOException">The server failed, or the user would not wait.</exception>
    public Problem WithRoads(Problem problem, bool replaceMatrices, Action<ReadNote> onNote)
    {
        if (source is null)
        {
            return problem;
        }

        bool hasMatrices = problem.Travel.Periods.Values.Append(problem.Travel).Any(each => each.Distance is not null);
        if (hasMatrices && !replaceMatrices)
        {
            context.Observer.OnRemark(
                $"The problem has its own matrices, so {source.Flag} gives only the road shapes for a map.");
            return problem;
        }

        Problem onRoads = Fetch(
            "Fetching distances and times",
            progress => source.WithRoads(problem, onNote, progress, context.Interrupt));
        context.Observer.OnRemark(
            $"{(source.IsRemote ? "Fetched" : "Found")} the roads between "
            + $"{NumberFormat.Count(onRoads.Travel.Locations.Count, "place")}"
            + $"{(hasMatrices ? ", in place of the problem's matrices," : "")} in {NumberFormat.Seconds(Waited)}, "
            + "which no time limit counts.");
        return onRoads;
    }

    /// <summary>The roads that the plan follows; null, with a remark, if they cannot be had.</summary>
    public RoadShapes? Shapes(CheckedPlan plan)
    {
        if (source is null)
        {
            return null;
        }

        // An interrupt that ended the search is no reason to go without, but one that comes now is.
        bool wasInterrupted = context.Interrupt.IsCancellationRequested;
        using CancellationTokenSource limit = CancellationTokenSource.CreateLinkedTokenSource(
            wasInterrupted ? CancellationToken.None : context.Interrupt);
        limit.CancelAfter(
            wasInterrupted ? ShortShapeTimeout : source.IsRemote ? ShapeTimeout : Timeout.InfiniteTimeSpan);
        try
        {
            RoadShapes shapes =
                Fetch("Fetching road shapes", progress => source.Shapes(plan, progress, limit.Token));
            if (shapes.Gaps.Count > 0)
            {
                string more = shapes.Gaps.Count > MostGapsListed ? "; and more" : "";
                context.Observer.OnRemark(
                    $"Some legs are drawn straight: {string.Join("; ", shapes.Gaps.Take(MostGapsListed))}{more}.");
            }

            return shapes;
        }
        catch (Exception failure) when (failure is IOException or InputException)
        {
            context.Observer.OnRemark($"The map has no road shapes: {failure.Message}");
            return null;
        }
    }

    public void Dispose() => source?.Dispose();

    private T Fetch<T>(string title, Func<IProgress<double>?, T> fetch)
    {
        using IStageProgress? progress = context.Observer.BeginStage(title);
        return Wait(() => fetch(progress));
    }

    private T Wait<T>(Func<T> work)
    {
        TimeSpan began = context.Elapsed();
        try
        {
            return work();
        }
        catch (OperationCanceledException stopped)
        {
            throw new IOException(
                $"the wait for {(source?.IsRemote == true ? "the OSRM server" : "the map")} was cut short.", stopped);
        }
        finally
        {
            Waited += context.Elapsed() - began;
        }
    }
}
