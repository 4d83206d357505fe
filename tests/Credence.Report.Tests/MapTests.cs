namespace Credence.Report.Tests;

public sealed class MapTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserFact]
    public async Task Stops_lie_where_the_scale_bar_says_and_follow_a_drag()
    {
        await Open(Plans.InVillage());
        double scale = await MapScale();
        (float x, float y) = await Middle();

        await Page.Mouse.ClickAsync(x + (float)(30 * scale), y - (float)(40 * scale));
        await Expect(Find(".popup h3")).ToHaveTextAsync("school");

        await Page.Mouse.MoveAsync(x + (float)(30 * scale), y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(x, y + 50);
        await Page.Mouse.UpAsync();
        await Page.Mouse.ClickAsync(x, y + 50);
        await Expect(Find(".popup h3")).ToHaveTextAsync("mill");
        await Expect(Find(".popup")).ToContainTextAsync("1 Mühlweg");
        await Expect(Find("[aria-pressed=true]")).ToHaveAttributeAsync("data-route", "1");
    }

    [BrowserFact]
    public async Task Buttons_keys_and_the_wheel_zoom_and_fit()
    {
        await Open(Plans.InVillage());
        double fitted = await MapScale();

        await Press("Zoom in");
        Assert.Equal(1.6, await MapScale() / fitted, tolerance: 0.01);
        await Find("canvas").PressAsync("0");
        Assert.Equal(1, await MapScale() / fitted, tolerance: 0.01);
        await Find("canvas").HoverAsync();
        await Page.Mouse.WheelAsync(0, 120);
        Assert.Equal(1 / 1.6, await MapScale() / fitted, tolerance: 0.01);
    }

    [BrowserFact]
    public async Task Keys_alone_choose_a_route_and_walk_its_stops()
    {
        await Open(Plans.InVillage());

        await Find("[data-route='1']").PressAsync("Enter");
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.PressAsync("Tab");
        await Page.Keyboard.TypeAsync("nn");
        await Expect(Find(".popup h3")).ToHaveTextAsync("school");
        await Page.Keyboard.TypeAsync("p");
        await Expect(Find(".popup h3")).ToHaveTextAsync("mill");

        await Page.Keyboard.PressAsync("Escape");
        await Page.Keyboard.PressAsync("Escape");
        await Expect(Find(".popup, [aria-pressed=true]")).ToHaveCountAsync(0);
    }

    [BrowserTheory]
    [InlineData("10", "10.2")]
    [InlineData("179.9", "-179.9")]
    public async Task The_scale_bar_is_in_kilometres_on_the_ground_even_across_the_date_line(string west, string east)
    {
        await Open(Plans.Check(
            $$"""
            {"depots": [{"id": "port", "lat": 60, "lon": {{west}}}], "vehicles": [{"id": "van"}],
             "stops": [{"id": "market", "lat": 60, "lon": {{east}}}]}
            """,
            ["market"]));

        // At 60° north, 0.2° is 40075 × 0.5 × 0.2/360 = 11.13 km, which fills the map but for 44 pixels a side.
        float width = (await Find("canvas").BoundingBoxAsync()).Width;
        Assert.Equal(11.13, (width - 88) / await MapScale(), tolerance: 0.02);
    }

    [BrowserFact]
    public async Task A_route_follows_its_road_on_the_map_and_on_the_sheet()
    {
        CheckedPlan plan = Plans.Check(Plans.Equator, ["market"]);
        await Open(plan);
        await Expect(Find("#map-note")).ToHaveTextAsync("Straight lines, not roads");
        double straight = await MapScale();

        // The road swings 0.2° north, so the map must zoom out to hold it.
        await Open(plan, new() { Roads = new([(new(0, 10), new(0, 10.1), [new GeoPoint(0.2, 10.05)])]) });
        Assert.InRange(await MapScale(), 0, straight / 2);
        await Expect(Find("#map-note")).ToBeEmptyAsync();
        await Press("Driver’s sheet");
        Assert.Equal(5, await Find(".sketch polyline").EvaluateAsync<int>("line => line.points.length"));
    }

    [BrowserFact]
    public async Task The_search_finds_a_stop_by_its_details_without_accents()
    {
        await Open(Plans.InVillage());

        await Find("#find").FillAsync("MUHL");

        Assert.Equal(["Route 1 mill van 1"], await Texts(".pick"));
    }

    private async Task<(float X, float Y)> Middle()
    {
        LocatorBoundingBoxResult box = await Find("canvas").BoundingBoxAsync();
        return (box.X + (box.Width / 2), box.Y + (box.Height / 2));
    }
}
