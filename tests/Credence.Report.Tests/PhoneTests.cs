namespace Credence.Report.Tests;

public sealed class PhoneTests(Chromium chromium) : PageTest(chromium)
{
    protected override int ScreenWidth => 360;

    [BrowserFact]
    public async Task Nothing_scrolls_sideways_even_with_a_long_name()
    {
        string name = new('m', 120);
        string village = Plans.Village.Replace("mill", name, StringComparison.Ordinal);
        await OpenSimulated(Plans.Check(village, [name, "school"]));
        await Find("canvas").PressAsync("n");
        Assert.Empty(await TooWide());

        await Press("Driver’s sheet");
        Assert.Empty(await TooWide());
    }

    [BrowserFact]
    public async Task Two_fingers_moving_twice_as_far_apart_double_the_scale()
    {
        await Open(Plans.InVillage());
        double before = await MapScale();
        float y = (await Find("canvas").BoundingBoxAsync()).Y + 200;
        ICDPSession screen = await Page.Context.NewCDPSessionAsync(Page);

        foreach ((string type, int reach) in new[] { ("touchStart", 40), ("touchMove", 60), ("touchMove", 80) })
        {
            object[] fingers = [new { id = 0, x = 180 - reach, y }, new { id = 1, x = 180 + reach, y }];
            await screen.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = fingers });
        }

        await screen.SendAsync(
            "Input.dispatchTouchEvent", new() { ["type"] = "touchEnd", ["touchPoints"] = Array.Empty<object>() });
        Assert.Equal(2, await MapScale() / before, tolerance: 0.02);
    }

    private Task<string[]> TooWide() => Find("html, .table").EvaluateAllAsync<string[]>(
        "all => all.filter(each => each.scrollWidth > each.clientWidth).map(each => each.innerText)");
}
