using System.Net;
using System.Net.Http.Headers;

namespace Credence.Formats;

/// <summary>Sends requests to an OSRM server, each with a time limit and a few retries.</summary>
internal sealed class OsrmConnection(Uri server, HttpClient http, TimeSpan timeout, int retries, TimeSpan firstPause)
{
    private const int RequestsAtOnce = 4;
    private const int LargestReply = 256 << 20;

    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(10);

    private static readonly ProductInfoHeaderValue UserAgent =
        new("Credence", typeof(OsrmConnection).Assembly.GetName().Version?.ToString(3));

    // With the usual pause, three doublings make 1.1 s: just within the common limit of one request a second.
    private readonly RequestPacer pacer = new(firstPause * 0.275);

    /// <summary>The address without its query, which may hold a key.</summary>
    private string Name => server.GetLeftPart(UriPartial.Path).TrimEnd('/');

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
        string path = $"{Name}/{service}/v1/driving/{string.Join(';', points.Select(LongitudeFirst))}";
        Uri address = new(server.Query.Length > 1 ? $"{path}{server.Query}&{options}" : $"{path}?{options}");
        for (int attempt = 0; ; attempt++)
        {
            string failure;
            TimeSpan pause = firstPause * (1 << attempt);
            try
            {
                using HttpResponseMessage response = await SendPacedAsync(address, cancellation).ConfigureAwait(false);
                if (!IsTransient(response.StatusCode))
                {
                    byte[] body = await response.Content.ReadAsByteArrayAsync(cancellation).ConfigureAwait(false);
                    return OsrmReply.Of(Name, response.StatusCode, body);
                }

                failure = $"answered HTTP {response.StatusCode:D}";
                pause = RetryAfter(response) ?? pause;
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
                    $"the OSRM server at {Name} {failure}{often}; check the address, and that the server is running.");
            }

            await Task.Delay(pause < LongestPause ? pause : LongestPause, cancellation).ConfigureAwait(false);
        }
    }

    private static bool IsTransient(HttpStatusCode status) =>
        status is >= HttpStatusCode.InternalServerError or HttpStatusCode.RequestTimeout;

    /// <summary>A date is set against the server's own clock, since ours may differ.</summary>
    private static TimeSpan? RetryAfter(HttpResponseMessage response)
    {
        RetryConditionHeaderValue? header = response.Headers.RetryAfter;
        TimeSpan? wait = header?.Delta ?? header?.Date - (response.Headers.Date ?? DateTimeOffset.UtcNow);
        return wait < TimeSpan.Zero ? TimeSpan.Zero : wait;
    }

    /// <summary>OSRM keeps six decimals, and reads no exponent.</summary>
    private static string LongitudeFirst(GeoPoint point) =>
        FormattableString.Invariant($"{point.Longitude:0.######},{point.Latitude:0.######}");

    /// <summary>Sends a request, and again more slowly while the server finds that they come too fast.</summary>
    private async Task<HttpResponseMessage> SendPacedAsync(Uri address, CancellationToken cancellation)
    {
        while (true)
        {
            int ticket = await pacer.WaitForTurnAsync(cancellation).ConfigureAwait(false);
            HttpResponseMessage response = await SendAsync(address, cancellation).ConfigureAwait(false);
            if (response.StatusCode != HttpStatusCode.TooManyRequests)
            {
                pacer.NoteAnswer();
                return response;
            }

            using (response)
            {
                if (retries == 0 || !pacer.TrySlowDown(ticket, RetryAfter(response) ?? TimeSpan.Zero))
                {
                    throw RateLimited(response);
                }
            }
        }
    }

    /// <summary>The response comes with its whole body, so the time limit covers that too.</summary>
    private async Task<HttpResponseMessage> SendAsync(Uri address, CancellationToken cancellation)
    {
        using HttpRequestMessage request = new(HttpMethod.Get, address);
        if (!http.DefaultRequestHeaders.Contains("User-Agent"))
        {
            request.Headers.UserAgent.Add(UserAgent);
        }

        using CancellationTokenSource limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(timeout);
        return await http.SendAsync(request, limit.Token).ConfigureAwait(false);
    }

    private IOException RateLimited(HttpResponseMessage response)
    {
        string pace = pacer.Interval > TimeSpan.Zero
            ? $", even at one request every {Wording.Figure(pacer.Interval.TotalSeconds)} s"
            : "";
        string wait = RetryAfter(response) is { TotalSeconds: > 0 and double seconds }
            ? $", and asks for a wait of {Wording.Figure(seconds)} s"
            : "";
        return new IOException(
            $"the OSRM server at {Name} refuses because of its rate limit (HTTP 429, too many requests){pace}{wait}; "
            + "try again later, have the limit raised, or use a server of your own.");
    }
}
