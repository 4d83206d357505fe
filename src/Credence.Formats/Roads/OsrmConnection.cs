using System.Net;

namespace Credence.Formats;

/// <summary>Sends requests to an OSRM server, each with a time limit and a few retries.</summary>
internal sealed class OsrmConnection(Uri server, HttpClient http, TimeSpan timeout, int retries, TimeSpan firstPause)
{
    private const int RequestsAtOnce = 4;
    private const int LargestReply = 256 << 20;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(10);

    public static Uri RequireServer(string text) => WebAddress.TryParse(text, out Uri? address) switch
    {
        false => throw new InputException(
            "--osrm", $"{Spelling.Quote(text)} is not an http or https address; give one like http://localhost:5000."),
        true when address.UserInfo.Length > 0 => throw new InputException(
            "--osrm", "a name and password cannot be sent in the address; leave them out."),
        true => address,
    };

    public static HttpClient NewHttpClient(Uri server) =>
        new(new SocketsHttpHandler
        {
            AutomaticDecompression = DecompressionMethods.All,

            // A proxy would look for "localhost" on its own machine.
            UseProxy = !server.IsLoopback,
        })
        {
            Timeout = Timeout.InfiniteTimeSpan,
            MaxResponseContentBufferSize = LargestReply,
        };

    /// <summary>Works through the items a few at a time. The first failure ends them all.</summary>
    public static Task ForEachAsync<T>(
        IEnumerable<T> items, Func<T, CancellationToken, ValueTask> work, CancellationToken cancellation) =>
        Parallel.ForEachAsync(
            items,
            new ParallelOptions { MaxDegreeOfParallelism = RequestsAtOnce, CancellationToken = cancellation },
            work);

    /// <exception cref="IOException">Every attempt failed, or the answer is not one of OSRM's.</exception>
    public async Task<OsrmReply> GetAsync(
        string service, IEnumerable<GeoPoint> points, string options, CancellationToken cancellation)
    {
        // The server's data decide the means of transport, whatever the address calls it.
        string name = server.GetLeftPart(UriPartial.Path).TrimEnd('/');
        string path = $"{name}/{service}/v1/driving/{string.Join(';', points.Select(LongitudeFirst))}";
        Uri address = new(server.Query.Length > 1 ? $"{path}{server.Query}&{options}" : $"{path}?{options}");
        for (int attempt = 0; ; attempt++)
        {
            string failure;
            TimeSpan pause = firstPause * (1 << attempt);
            using CancellationTokenSource limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
            limit.CancelAfter(timeout);
            try
            {
                using HttpResponseMessage response = await http.GetAsync(address, limit.Token).ConfigureAwait(false);
                if (!IsTransient(response.StatusCode))
                {
                    byte[] body = await response.Content.ReadAsByteArrayAsync(limit.Token).ConfigureAwait(false);
                    return OsrmReply.Of(name, response.StatusCode, body);
                }

                failure = $"answered HTTP {response.StatusCode:D}";
                pause = response.Headers.RetryAfter?.Delta ?? pause;
            }
            catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
            {
                failure = $"gave no answer within {Wording.Figure(timeout.TotalSeconds)} s";
            }
            catch (HttpRequestException error)
            {
                failure = $"could not be reached ({error.GetBaseException().Message.TrimEnd('.')})";
            }

            if (attempt == retries)
            {
                string often = retries == 0 ? "" : FormattableString.Invariant($", on the last of {retries + 1} tries");
                throw new IOException(
                    $"the OSRM server at {name} {failure}{often}; check the address, and that the server is running.");
            }

            await Task.Delay(pause < LongestPause ? pause : LongestPause, cancellation).ConfigureAwait(false);
        }
    }

    private static bool IsTransient(HttpStatusCode status) =>
        status is >= HttpStatusCode.InternalServerError or HttpStatusCode.TooManyRequests
            or HttpStatusCode.RequestTimeout;

    /// <summary>OSRM keeps six decimals, and reads no exponent.</summary>
    private static string LongitudeFirst(GeoPoint point) =>
        FormattableString.Invariant($"{point.Longitude:0.######},{point.Latitude:0.######}");
}
