using System.Text.Json;

namespace Credence.Report.Tests;

public sealed class UserTextTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserTheory]
    [InlineData("</script></title><i>A & B</i> &amp; \"quoted\" 'too'")]
    [InlineData("<!--<script> {{data}} {{scripts}} $0 ${1} `\\u003c` =1+1 שלום 🚚")]
    public async Task Every_text_of_the_user_is_shown_as_typed_and_never_becomes_markup(string text)
    {
        string name = JsonSerializer.Serialize(text);
        string Named(string suffix) => JsonSerializer.Serialize(text + suffix);
        Problem problem = ProblemFile.Parse($$$"""
            {"name": {{{name}}}, "periods": [{{{name}}}, "later"],
             "depots": [{"id": {{{Named(" depot")}}}, "x": 0, "y": 0}],
             "vehicles": [{"id": {{{name}}}, "capacity": { {{{name}}}: 1 }}],
             "stops": [
               {"id": {{{name}}}, "x": 1, "y": 1, "delivery": { {{{name}}}: 2 }, "details": { {{{name}}}: {{{name}}} }},
               {"id": {{{Named(" out")}}}, "x": 2, "y": 0, "requires": [{{{name}}}]}]}
            """);
        await Open(Checker.Check(problem, new Plan([new Route(text, [text]) { Period = text }])));
        await Find("canvas").PressAsync("n");
        await Press("Driver’s sheet");

        Assert.Equal(text, await Page.TitleAsync());
        string[] places =
        [
            "#report h1", "#periods", "#broken", ".pick-name", ".popup h3", ".popup dt:text-matches('script')",
            "#route .summary", "#route tbody th", ".load figcaption", "#left-out th[scope=row]", "#left-out td.prose",
            ".sheet h2", ".sheet .details dd",
        ];
        foreach (string place in places)
        {
            Assert.Contains(text, await Find(place).TextContentAsync(), StringComparison.Ordinal);
        }

        await Expect(Find("i")).ToHaveCountAsync(0);
        await Expect(Find("script")).ToHaveCountAsync(2);
    }
}
