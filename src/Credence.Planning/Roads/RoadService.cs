using Credence.Formats;

namespace Credence.Planning;

/// <summary>Fetches a job's matrices and road shapes. With no server, it fetches nothing.</summary>
/// <exception cref="InputException">The server's address cannot be used, or is missing.</exception>
internal sealed class RoadService(RoadOptions options, JobContext context) : IDisposable
{
    private const int MostGapsListed = 5;

    /// <summary>A finished plan waits this long for its shapes, and after an interrupt only briefly.</summary>
    private static readonly TimeSpan ShapeTimeout = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan ShortShapeTimeout = TimeSpan.FromSeconds(3);

    private readonly OsrmClient? client = (options.Osrm, options.SnapMetres) switch
    {
        (null, null) => null,
        (null, _) => throw new InputException("--snap", "it is about a server's roads; add --osrm, or remove it."),
        ({ } address, null) => new OsrmClient(address),
        ({ } address, { } metres) => new OsrmClient(address) { SnapMetres = metres },
    };

    /// <summary>How long the job has waited for the server.</summary>
    public TimeSpan Waited { get; private set; }

    /// <summary>The problem with the server's distances and times.</summary>
    /// <param name="problem">The problem as read.</param>
    /// <param name="replaceMatrices">Whether to fetch them even if the problem has its own.</param>
    /// <param name="onNote">Is warned of figures that had to be mended.</param>
    /// <exception cref="InputException">A place is not on the server's map.</exception>
    /// <exception cref="IOException">The server failed, or the user would not wait.</exception>
    public Problem WithRoads(Problem problem, bool replaceMatrices, Action<ReadNote> onNote)
    {
        if (client is null)
        {
            return problem;
        }

        bool hasMatrices = problem.Travel.Periods.Values.Append(problem.Travel).Any(each => each.Distance is not null);
        if (hasMatrices && !replaceMatrices)
        {
            context.Observer.OnRemark(
                "The problem has its own matrices, so --osrm gives only the road shapes for a map.");
            return problem;
        }

        Problem onRoads = Fetch(
            "Fetching distances and times",
            progress => client.FetchMatricesAsync(problem, onNote, progress, context.Interrupt));
        context.Observer.OnRemark(
            $"Fetched the roads between {NumberFormat.Count(onRoads.Travel.Locations.Count, "place")}"
            + $"{(hasMatrices ? ", in place of the problem's matrices," : "")} in {NumberFormat.Seconds(Waited)}, "
            + "which no time limit counts.");
        return onRoads;
    }

    /// <summary>The roads that the plan follows; null, with a remark, if they cannot be had.</summary>
    public RoadShapes? Shapes(CheckedPlan plan)
    {
        if (client is null)
        {
            return null;
        }

        // An interrupt that ended the search is no reason to go without, but one that comes now is.
        bool wasInterrupted = context.Interrupt.IsCancellationRequested;
        using CancellationTokenSource limit = CancellationTokenSource.CreateLinkedTokenSource(
            wasInterrupted ? CancellationToken.None : context.Interrupt);
        limit.CancelAfter(wasInterrupted ? ShortShapeTimeout : ShapeTimeout);
        try
        {
            RoadShapes shapes =
                Fetch("Fetching road shapes", progress => client.ShapesAsync(plan, progress, limit.Token));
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

    public void Dispose() => client?.Dispose();

    private T Fetch<T>(string title, Func<IProgress<double>?, Task<T>> fetch)
    {
        using IStageProgress? progress = context.Observer.BeginFetching(title);
        TimeSpan began = context.Elapsed();
        try
        {
            return fetch(progress).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException stopped)
        {
            throw new IOException("the wait for the OSRM server was cut short.", stopped);
        }
        finally
        {
            Waited += context.Elapsed() - began;
        }
    }
}
