namespace Credence.Report.Tests;

/// <summary>The route runs 11 km along the equator, so that the whole of it is seen at about zoom level 13.</summary>
public sealed class StreetTests(Chromium chromium) : PageTest(chromium)
{
    private const string Markup = "</script><img src=x>";

    private static readonly BackdropShape[] Shapes =
    [
        new(BackdropKind.Lake, "", [new(0.01, 10), new(0.09, 10), new(0.09, 10.1), new(0.01, 10.1), new(0.01, 10)]),
        new(BackdropKind.Street, "Quay Street", [new(-0.001, 10.04), new(-0.001, 10.06)]),
        new(BackdropKind.Town, Markup, [new(-0.01, 10.05)]),
    ];

    [BrowserFact]
    public async Task Water_is_drawn_and_credited_and_street_names_come_with_the_zoom()
    {
        await OpenWithStreets();
        await Page.EvaluateAsync(
            "() => { window.texts = []; CanvasRenderingContext2D.prototype.fillText = text => texts.push(text); }");

        string[] afar = await TextsDrawnAfter("Fit to the routes");
        int[] corner = await Page.EvaluateAsync<int[]>("[...canvas.getContext('2d').getImageData(300, 5, 1, 1).data]");
        string[] near = await TextsDrawnAfter([.. Enumerable.Repeat("Zoom in", 5)]);

        Assert.Equal([0xcf, 0xe3, 0xf0, 255], corner);
        Assert.Contains(Markup, afar);
        Assert.DoesNotContain("Quay Street", afar);
        Assert.Contains("Quay Street", near);
        await Expect(Find("img")).ToHaveCountAsync(0);
        await Expect(Find("#map-note a[href$='/copyright']")).ToHaveTextAsync("© OpenStreetMap contributors");
    }

    [BrowserFact]
    public async Task A_drivers_sheet_has_the_streets_and_a_link_that_navigates_to_each_stop()
    {
        await OpenWithStreets();
        await Find("#all-sheets").ClickAsync();

        await Expect(Find(".sketch .credit")).ToHaveTextAsync("© OpenStreetMap contributors");
        await Expect(Find(".sketch path.water[d^='M']")).ToHaveCountAsync(1);
        await Expect(Find(".sheet a.navigate")).ToHaveAttributeAsync(
            "href", "https://www.google.com/maps/dir/?api=1&destination=0.000000,10.100000");
    }

    [BrowserFact]
    public async Task A_plan_on_a_plane_has_nowhere_to_navigate_to()
    {
        await Open(Plans.InVillage());
        await Find("#all-sheets").ClickAsync();

        await Expect(Find(".sheet")).ToHaveCountAsync(2);
        await Expect(Find(".navigate")).ToHaveCountAsync(0);
    }

    private Task OpenWithStreets() => Open(
        Plans.Check(Plans.Equator, ["market"]),
        new() { Roads = new RoadShapes([]) { Backdrop = new Backdrop(new(-1, 9), new(1, 11), Shapes) } });

    private async Task<string[]> TextsDrawnAfter(params string[] buttons)
    {
        foreach (string button in buttons)
        {
            await Press(button);
        }

        await NextFrame();
        return await Page.EvaluateAsync<string[]>("texts.splice(0)");
    }
}
