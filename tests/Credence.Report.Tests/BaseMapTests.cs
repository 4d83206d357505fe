using System.Collections.Concurrent;

namespace Credence.Report.Tests;

/// <summary>The tiles' requests are answered inside the browser; none reaches a network.</summary>
public sealed class BaseMapTests(Chromium chromium) : PageTest(chromium)
{
    private const string Server = "http://127.0.0.1:8123";
    private const string Tiles = Server + "/{z}/{x}/{y}.svg";
    private const string Tile = """
        <svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"><path d="M0 0H256V256H0" fill="red"/></svg>
        """;

    private readonly ConcurrentQueue<string> asked = new();

    [BrowserFact]
    public async Task The_tiles_in_sight_are_fetched_drawn_and_credited()
    {
        await Serve(Tile);
        await Open(Plans.Check(Plans.Equator, ["market"]), new() { Tiles = Tiles + "#©%20Our%20Survey" });
        await Page.EvaluateAsync("() => { CanvasRenderingContext2D.prototype.drawImage = () => window.drawn = true; }");
        await Press("Fit to the routes");

        // 0.1° fills about 800 pixels, so the world is 2.9 million across: 256 × 2^13.45, which is level 13.
        // There the port is in column 8192 × 190/360 = 4323.6, and the equator is the top of row 4096.
        await Page.WaitForFunctionAsync("() => window.drawn");
        Assert.Contains($"{Server}/13/4323/4096.svg", asked);
        Assert.Equal(asked.Distinct(), asked);
        await Expect(Find("#map-note")).ToContainTextAsync("© Our Survey");
    }

    [BrowserFact]
    public async Task Tiles_that_fail_are_reported()
    {
        await Serve("not a picture");
        await Open(Plans.Check(Plans.Equator, ["market"]), new() { Tiles = Tiles });

        await Expect(Find("#map-note"))
            .ToHaveTextAsync("The base map did not load · Straight lines, not roads · Map: 127.0.0.1");
    }

    [BrowserFact]
    public async Task OpenStreetMap_is_credited_and_is_not_asked_from_disk()
    {
        WriteOptions options = new() { Tiles = "https://tile.openstreetmap.org/{z}/{x}/{y}.png" };
        await Open(Plans.Check(Plans.Equator, ["market"]), options);

        await Expect(Find("#map-note")).ToContainTextAsync("only when this page is on a web server");
        await Expect(Find("#map-note a[href$='/copyright']")).ToHaveTextAsync("© OpenStreetMap contributors");
    }

    [BrowserFact]
    public async Task A_plane_has_no_base_map_and_the_policy_then_allows_no_request()
    {
        await Serve(Tile);
        await Open(Plans.InVillage(), new() { Tiles = Tiles });

        string refused = await Page.EvaluateAsync<string>($$"""
            new Promise(done => {
              addEventListener("securitypolicyviolation", event => done(event.effectiveDirective));
              Object.assign(new Image(), { onload: () => done("loaded"), src: "{{Server}}/0/0/0.svg" });
            })
            """);

        Assert.Equal("img-src", refused);
        Assert.Empty(asked);
        await NextFrame();
        Assert.Contains("Content Security Policy", Assert.Single(Faults), StringComparison.Ordinal);
        Faults.Clear();
    }

    private async Task Serve(string tile) => await Page.RouteAsync($"{Server}/**", request =>
    {
        asked.Enqueue(request.Request.Url);
        return request.FulfillAsync(new() { ContentType = "image/svg+xml", Body = tile });
    });
}
