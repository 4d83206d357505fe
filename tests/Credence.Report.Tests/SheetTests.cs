using System.Text;

namespace Credence.Report.Tests;

public sealed class SheetTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserFact]
    public async Task One_drivers_sheet_has_the_visits_with_the_users_details()
    {
        await Open(Plans.InVillage());
        await ChooseRoute(1);
        await Press("Driver’s sheet");

        Assert.Equal(
            ["From yard at 07:30", "To yard at 10:00", "Stops 2", "Distance 120.0", "Planned load 60 kg"],
            await Texts(".sheet .summary > div"));
        Assert.Equal(
            [
                "1 08:00 mill address 1 Mühlweg phone 0123 08:00–08:30 40 kg 30–50",
                "2 09:00 school 09:00–09:45 20 kg 70 kg",
            ],
            await Texts(".sheet tbody tr"));
        Assert.Equal(1, await PrintedPages());

        await Press("Back to the plan");
        await Expect(Find("#route .button", "Driver’s sheet")).ToBeFocusedAsync();
    }

    [BrowserFact]
    public async Task Each_sheet_begins_a_page_and_a_long_one_runs_on()
    {
        // Routes of 40, 40 and 1 stops take two pages, two pages and one.
        await Open(Plans.Grid(stops: 81, perRoute: 40));
        await Press("Drivers’ sheets");

        Assert.Equal(5, await PrintedPages());
    }

    private async Task<int> PrintedPages() =>
        Encoding.Latin1.GetString(await Page.PdfAsync(new() { Format = "A4" })).AsSpan().Count("/Type /Page\n");
}
