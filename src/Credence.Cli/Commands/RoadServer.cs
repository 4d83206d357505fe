using Credence.Cli.Summary;
using Credence.Cli.Terminal;
using Credence.Formats;

namespace Credence.Cli.Commands;

/// <summary>A command's dealings with the server of <c>--osrm</c>. With no server, there are none.</summary>
internal sealed class RoadServer(OsrmClient? client, Session session, CancellationToken interrupted) : IDisposable
{
    private const int MostGapsListed = 5;

    /// <summary>A finished plan waits this long for its shapes, and after Ctrl+C only briefly.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1), Haste = TimeSpan.FromSeconds(3);

    /// <summary>How long the distances and times took to come.</summary>
    public TimeSpan Waited { get; private set; }

    /// <summary>The problem with the server's distances and times.</summary>
    /// <param name="problem">The problem as read.</param>
    /// <param name="replaceMatrices">Whether to fetch them even if the problem has its own.</param>
    /// <exception cref="InputException">A place is not on the server's map.</exception>
    /// <exception cref="IOException">The server failed, or the user would not wait.</exception>
    public Problem Measure(Problem problem, bool replaceMatrices)
    {
        if (client is null)
        {
            return problem;
        }

        bool hasMatrices = problem.Travel.Periods.Values.Append(problem.Travel).Any(each => each.Distance is not null);
        if (hasMatrices && !replaceMatrices)
        {
            session.Remark("The problem has its own matrices, so --osrm gives only the road shapes for a map.");
            return problem;
        }

        TimeSpan began = session.Age();
        Problem measured =
            Await("Fetching distances and times", each => client.WithRoadsAsync(problem, each, interrupted));
        Waited = session.Age() - began;
        session.Remark(
            $"Fetched the roads between {Figure.Count(measured.Travel.Locations.Count, "place")}"
            + $"{(hasMatrices ? ", in place of the problem's matrices," : "")} in {Figure.Seconds(Waited)}, "
            + "which no time limit counts.");
        return measured;
    }

    /// <summary>The roads that the plan follows; null, with a remark, if they cannot be had.</summary>
    public RoadShapes? Shapes(CheckedPlan plan)
    {
        if (client is null)
        {
            return null;
        }

        // A Ctrl+C that ended the search is no reason to go without, but one that comes now is.
        bool isHurried = interrupted.IsCancellationRequested;
        using CancellationTokenSource limit =
            CancellationTokenSource.CreateLinkedTokenSource(isHurried ? CancellationToken.None : interrupted);
        limit.CancelAfter(isHurried ? Haste : Patience);
        try
        {
            RoadShapes shapes = Await("Fetching road shapes", each => client.ShapesAsync(plan, each, limit.Token));
            if (shapes.Gaps.Count > 0)
            {
                string more = shapes.Gaps.Count > MostGapsListed ? "; and more" : "";
                session.Remark(
                    $"Some legs are drawn straight: {string.Join("; ", shapes.Gaps.Take(MostGapsListed))}{more}.");
            }

            return shapes;
        }
        catch (Exception failure) when (failure is IOException or InputException)
        {
            session.Remark($"The map has no road shapes: {failure.Message}");
            return null;
        }
    }

    public void Dispose() => client?.Dispose();

    private T Await<T>(string title, Func<IProgress<double>, Task<T>> fetch)
    {
        using ProgressLine progress = new(session.Error, CancellationToken.None) { Title = title };
        progress.Report(0);
        try
        {
            return fetch(progress).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException stopped)
        {
            throw new IOException("the wait for the OSRM server was cut short.", stopped);
        }
    }
}
