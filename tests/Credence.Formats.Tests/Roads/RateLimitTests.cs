using System.Diagnostics;

namespace Credence.Formats.Tests;

public sealed class RateLimitTests
{
    [Fact]
    public async Task A_server_that_takes_one_request_in_a_while_is_asked_that_slowly()
    {
        // The server's limit and our pauses are both a twentieth of the usual: 251 places are nine requests.
        Lock guard = new();
        long lastAnswered = 0;
        using LoopbackServer server = new(target =>
        {
            lock (guard)
            {
                if (Stopwatch.GetElapsedTime(lastAnswered).TotalMilliseconds < 50)
                {
                    return (429, "Slow down");
                }

                lastAnswered = Stopwatch.GetTimestamp();
            }

            return new GridOsrm().Answer(target);
        });
        using OsrmClient client = new(server.Address) { FirstPause = TimeSpan.FromMilliseconds(25) };

        Assert.Equal(75, (await client.WithRoadsAsync(GeoProblems.Street(250))).Travel.Distance[0, 250]);
    }

    [Theory]
    [InlineData("Retry-After: 1\r\n")]
    [InlineData("Date: Sun, 06 Nov 1994 08:49:37 GMT\r\nRetry-After: Sun, 06 Nov 1994 08:49:38 GMT\r\n")]
    public async Task Nothing_is_sent_before_the_time_that_the_server_names(string headers)
    {
        List<long> asked = [];
        using LoopbackServer server = new(target =>
        {
            asked.Add(Stopwatch.GetTimestamp());
            return asked.Count == 1 ? (429, "") : new GridOsrm().Answer(target);
        })
        { Headers = headers };
        using OsrmClient client = new(server.Address) { FirstPause = TimeSpan.Zero };

        await client.WithRoadsAsync(GeoProblems.Street(1));

        Assert.True(Stopwatch.GetElapsedTime(asked[0], asked[1]) >= TimeSpan.FromSeconds(1));
    }

    [Theory]
    [InlineData("", 2, 7, "even at one request every 0.0088 s")]
    [InlineData("Retry-After: 3600\r\n", 2, 1, "asks for a wait of 3600 s")]
    [InlineData("", 0, 1, "HTTP 429")]
    public async Task Giving_up_names_the_limit(string headers, int retries, int requests, string words)
    {
        using LoopbackServer server = new(_ => (429, "")) { Headers = headers };
        using OsrmClient client = new(server.Address) { FirstPause = TimeSpan.FromMilliseconds(1), Retries = retries };

        IOException failure = await Assert.ThrowsAsync<IOException>(() => client.WithRoadsAsync(GeoProblems.Street(1)));

        Assert.All(["rate limit", words], part => Assert.Contains(part, failure.Message));
        Assert.Equal(requests, server.Requests.Count);
    }

    [Fact]
    public async Task A_client_that_gave_up_is_patient_again_in_its_next_call()
    {
        int asked = 0;
        using LoopbackServer server = new(target => ++asked <= 9 ? (429, "") : new GridOsrm().Answer(target));
        using OsrmClient client = new(server.Address) { FirstPause = TimeSpan.Zero };

        await Assert.ThrowsAsync<IOException>(() => client.WithRoadsAsync(GeoProblems.Street(1)));

        Assert.Equal(0.3, (await client.WithRoadsAsync(GeoProblems.Street(1))).Travel.Distance[0, 1]);
    }
}
