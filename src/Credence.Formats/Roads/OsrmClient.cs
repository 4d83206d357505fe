namespace Credence.Formats;

/// <summary>Takes distances, times and road shapes from your own OSRM server.</summary>
/// <remarks>
/// Up to four requests run at once. One that fails in a way that may pass is sent again, and one that the server finds
/// too big is split. A server that limits their rate is asked more slowly.
/// </remarks>
public sealed class OsrmClient : IDisposable
{
    private readonly Uri server;
    private readonly HttpClient http;
    private readonly bool ownsHttp;

    /// <summary>A client for one server. Nothing is sent yet.</summary>
    /// <param name="server">The address before <c>/table</c> and <c>/route</c>, such as http://localhost:5000.</param>
    /// <param name="http">The client to send with, which stays yours to dispose of; by default a new one.</param>
    /// <exception cref="InputException">The address is not an http or https one.</exception>
    public OsrmClient(string server, HttpClient? http = null)
    {
        ArgumentNullException.ThrowIfNull(server);
        this.server = OsrmConnection.RequireServer(server);
        this.http = http ?? OsrmConnection.NewHttpClient(this.server);
        ownsHttp = http is null;
    }

    /// <summary>How long one request may take, from a millisecond to a day; 30 seconds unless given.</summary>
    public TimeSpan Timeout
    {
        get;
        init => field = TimeSpan.FromSeconds(Require.Between(value.TotalSeconds, 0.001, 86_400, "timeout"));
    } = TimeSpan.FromSeconds(30);

    /// <summary>How many times a failed request is sent again, from 0 to 10; 2 unless given.</summary>
    public int Retries { get; init => field = (int)Require.Between(value, 0, 10, "retries"); } = 2;

    /// <summary>
    /// How many metres a place may lie from the nearest road; 1,000 unless given. OSRM itself moves a place any
    /// distance, even from beyond its map.
    /// </summary>
    public double SnapMetres { get; init => field = Require.Positive(value, "snap"); } = 1000;

    /// <summary>Is warned of figures that the server got wrong, and that were mended.</summary>
    public Action<ReadNote>? OnNote { get; init; }

    /// <summary>The pause before the first retry. Each later one is twice as long.</summary>
    internal TimeSpan FirstPause { get; init; } = TimeSpan.FromSeconds(0.5);

    /// <summary>One for all calls, so that each keeps to the pace that the last one found.</summary>
    private OsrmConnection Connection => field ??= new(server, http, Timeout, Retries, FirstPause);

    /// <summary>
    /// The problem with matrices of road kilometres and minutes, in place of any that it had. Its coordinates and
    /// spreads are kept, and a period with a speed of its own stays slower or faster in proportion.
    /// </summary>
    /// <param name="problem">A problem whose depots and stops all have a latitude and a longitude.</param>
    /// <param name="progress">Is told the share that is done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Abandons the requests.</param>
    /// <exception cref="InputException">
    /// A place has no coordinates or lies too far from a road, or the places pass <see cref="Limits.MatrixPlaces"/>.
    /// </exception>
    /// <exception cref="IOException">The server cannot be reached, keeps failing, or is not OSRM.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Task<Problem> WithRoadsAsync(
        Problem problem, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return FetchMatricesAsync(problem, OnNote, progress, cancellation);
    }

    /// <summary>The roads that a plan's routes follow, for <see cref="WriteOptions.Roads"/>.</summary>
    /// <param name="plan">A plan whose depots and stops have a latitude and a longitude.</param>
    /// <param name="progress">Is told the share that is done, from 0 to 1, on any thread.</param>
    /// <param name="cancellation">Abandons the requests.</param>
    /// <returns>The shapes. A leg with no road is straight, and is among the <see cref="RoadShapes.Gaps"/>.</returns>
    /// <exception cref="InputException">A place on a route has no latitude and longitude.</exception>
    /// <exception cref="IOException">The server cannot be reached, keeps failing, or is not OSRM.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Task<RoadShapes> ShapesAsync(
        CheckedPlan plan, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(plan);
        return new ShapeFetcher(Connection, SnapMetres).RunAsync(plan, progress, cancellation);
    }

    /// <summary>Closes the connections, unless the <see cref="HttpClient"/> is the caller's.</summary>
    public void Dispose()
    {
        if (ownsHttp)
        {
            http.Dispose();
        }
    }

    internal async Task<Problem> FetchMatricesAsync(
        Problem problem, Action<ReadNote>? onNote, IProgress<double>? progress, CancellationToken cancellation)
    {
        MatrixLocations locations = new(problem, "--osrm");
        RoadTable table = new(locations.All.Count);
        await new MatrixFetcher(Connection, locations.All, table, SnapMetres, progress).RunAsync(cancellation)
            .ConfigureAwait(false);
        await new NegativeCells(Connection, locations.All, table).MendAsync(new ReadLog(onNote), cancellation)
            .ConfigureAwait(false);
        return locations.WithMatrices(table.Kilometres(), table.Minutes());
    }
}
