using Deque.AxeCore.Commons;

namespace Credence.Report.Tests;

public sealed class AccessibilityTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserTheory]
    [InlineData(ColorScheme.Light)]
    [InlineData(ColorScheme.Dark)]
    public async Task Axe_finds_no_fault_in_the_report_or_the_sheets(ColorScheme scheme)
    {
        await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
        CheckedPlan plan = Plans.Check(Plans.Village, ["school", "mill"], ["farm"]);
        ReadNote warning = new("orders.csv", "A column is not read.", isWarning: true);
        await Open(plan, new() { Simulation = Simulator.Simulate(plan, new() { Runs = 2_000 }), Notes = [warning] });
        await Find("canvas").PressAsync("n");
        await Page.EvaluateAsync(new BundledAxeScriptProvider().GetScript());
        Assert.Empty(await AxeFaults());

        await Press("Driver’s sheet");
        Assert.Empty(await AxeFaults());
    }

    [BrowserFact]
    public async Task No_two_of_thirty_five_routes_share_both_colour_and_shape()
    {
        await Open(Plans.Grid(stops: 35, perRoute: 1));

        string[] looks = await Find(".swatch polygon").EvaluateAllAsync<string[]>(
            "all => all.map(marker => getComputedStyle(marker).fill + marker.getAttribute('points'))");

        Assert.Equal(35, looks.Distinct().Count());
    }

    private Task<string[]> AxeFaults() => Page.EvaluateAsync<string[]>("""
        axe.run({ resultTypes: ["violations"] })
          .then(result => result.violations.map(fault => `${fault.id}: ${fault.nodes[0].html}`))
        """);
}
