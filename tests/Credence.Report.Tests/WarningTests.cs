namespace Credence.Report.Tests;

public sealed class WarningTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserFact]
    public async Task Warnings_stand_above_the_map_as_text_and_other_notes_do_not()
    {
        ReadNote[] notes = [new("", "All is well.", isWarning: false), new("a.csv", "<b>kg</b>?", isWarning: true)];
        await Open(Plans.InVillage(), new() { Notes = notes });

        Assert.Equal(["a.csv: <b>kg</b>?"], await Texts("#warnings li"));
        await Expect(Find("#verdict a[href='#warnings']")).ToHaveTextAsync("1 warning about the input");
    }

    [BrowserFact]
    public async Task Without_any_there_is_no_section()
    {
        await Open(Plans.InVillage());

        await Expect(Find("#warnings")).ToBeHiddenAsync();
    }
}
