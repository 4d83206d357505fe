using System.Globalization;

namespace Credence.Formats.Tests;

public sealed class OsrmConnectionTests
{
    private const string JustBelowZero = """
        {"code": "Ok", "durations": [[0, -0.1], [0, 0]], "distances": [[0, 0], [0, 0]],
         "sources": [{"location": [20, 10], "distance": 0}, {"location": [20, 10], "distance": 0}]}
        """;

    [Theory]
    [InlineData(503)]
    [InlineData(429)]
    public async Task Two_passing_failures_are_outlasted(int status)
    {
        int asked = 0;
        using LoopbackServer server = new(target => ++asked <= 2 ? (status, "Busy") : new GridOsrm().Answer(target));
        using OsrmClient client = new(server.Address) { FirstPause = TimeSpan.Zero };

        Assert.Equal(0.3, (await client.WithRoadsAsync(GeoProblems.Street(1))).Travel.Distance[0, 1]);
    }

    [Theory]
    [InlineData(500, "", 3, "answered HTTP 500, on the last of 3 tries")]
    [InlineData(404, "<html>Not here</html>", 1, "HTTP 404, and not as OSRM does")]
    [InlineData(200, "[]", 1, "HTTP 200, and not as OSRM does")]
    [InlineData(400, """{"code": "InvalidUrl", "message": "a\u001b[2J"}""", 1, "InvalidUrl, \"a?[2J\"")]
    [InlineData(400, """{"code": "TooBig"}""", 2, "even two points")]
    [InlineData(414, "", 2, "even two points")]
    [InlineData(200, """{"code": "Ok", "durations": [[0, 1], [1, 0]]}""", 1, "no usable \"distances\"")]
    [InlineData(200, """{"code": "Ok", "durations": [[0, 1], [1]]}""", 1, "no usable \"durations\"")]
    [InlineData(200, """{"code": "Ok", "durations": [[0, "1"], [1, 0]]}""", 1, "no usable \"durations\"")]
    [InlineData(200, """{"code": "Ok", "durations": [[0, -1e13], [1, 0]]}""", 1, "no usable \"durations\"")]
    [InlineData(200, """{"code": "Ok", "durations": [[0, 1e999], [1, 0]]}""", 1, "no usable \"durations\"")]
    public async Task A_failure_names_the_server_but_not_its_key(int status, string body, int requests, string words)
    {
        using LoopbackServer server = new(_ => (status, body));
        using OsrmClient client = new($"{server.Address}/?key=hush") { FirstPause = TimeSpan.Zero };

        string message = await FailureOf(client);

        Assert.All([server.Address, words], part => Assert.Contains(part, message));
        Assert.DoesNotContain("hush", message);
        Assert.Equal(requests, server.Requests.Count);
    }

    [Fact]
    public async Task Requests_say_who_is_asking_unless_the_callers_client_does()
    {
        using LoopbackServer server = new(new GridOsrm().Answer);
        using HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
        http.DefaultRequestHeaders.Add("User-Agent", "Dispatch/2");
        using OsrmClient ours = new(server.Address), theirs = new(server.Address, http);

        await ours.WithRoadsAsync(GeoProblems.Street(1));
        await theirs.WithRoadsAsync(GeoProblems.Street(1));

        Assert.Collection(
            server.RequestHeaders.Where(header => header.StartsWith("User-Agent", StringComparison.Ordinal)),
            header => Assert.Matches(@"^User-Agent: Credence/\d+\.\d+\.\d+$", header),
            header => Assert.Equal("User-Agent: Dispatch/2", header));
    }

    [Fact]
    public async Task A_dead_line_and_a_silent_one_both_end()
    {
        using LoopbackServer dead = new(_ => LoopbackServer.HangUp), silent = new(_ => LoopbackServer.Silence);
        using OsrmClient first = new(dead.Address) { Retries = 0 };
        using OsrmClient second = new(silent.Address) { Retries = 0, Timeout = TimeSpan.FromSeconds(0.05) };

        Assert.Contains("could not be reached", await FailureOf(first));
        Assert.Contains("no answer within 0.05 s", await FailureOf(second));
    }

    [Fact]
    public async Task Cancelling_ends_the_wait_with_no_retry()
    {
        using CancellationTokenSource source = new();
        using LoopbackServer server = new(_ =>
        {
            source.Cancel();
            return LoopbackServer.Silence;
        });
        using OsrmClient client = new(server.Address);

        await Assert.ThrowsAnyAsync<OperationCanceledException>(
            () => client.WithRoadsAsync(GeoProblems.Street(1), cancellation: source.Token));
        Assert.Single(server.Requests);
    }

    [Fact]
    public async Task A_request_keeps_the_path_and_key_and_has_the_longitude_first_in_any_locale()
    {
        CultureInfo commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        using LoopbackServer server = new(_ => (200, JustBelowZero));
        using HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
        using (OsrmClient client = new($"{server.Address}/car/?key=1", http))
        {
            // Rounding may leave a time just below zero.
            Assert.Equal(0, (await client.WithRoadsAsync(GeoProblems.Of(("a", 0.00001, -3.25)))).Travel.Duration[0, 1]);
        }

        Assert.Equal(
            "/car/table/v1/driving/20,10;-3.25,0.00001"
            + "?key=1&sources=0;1&destinations=0;1&annotations=duration,distance",
            server.Requests.Single());

        // The caller's client has outlived ours.
        Assert.Contains("Ok", await http.GetStringAsync(server.Address));
    }

    [Theory]
    [InlineData("", "not an http")]
    [InlineData("localhost:5000", "not an http")]
    [InlineData("/osrm", "not an http")]
    [InlineData("http://me:secret@osrm.invalid", "password")]
    public void An_unusable_address_is_refused(string address, string words) =>
        Refused.At("--osrm", words, () => _ = new OsrmClient(address));

    private static async Task<string> FailureOf(OsrmClient client) =>
        (await Assert.ThrowsAsync<IOException>(() => client.WithRoadsAsync(GeoProblems.Street(1)))).Message;
}
