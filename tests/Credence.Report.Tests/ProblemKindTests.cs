namespace Credence.Report.Tests;

public sealed class ProblemKindTests(Chromium chromium) : PageTest(chromium)
{
    private const string Matrix = """
        "vehicles": [{"id": "van"}],
        "travel": {"locations": ["yard", "a", "b"], "distance": [[0, 1, 2], [1, 0, 4], [2, 4, 0]]}
        """;

    [BrowserFact]
    public async Task Every_example_shows_its_routes_with_no_figure_missing()
    {
        string[] examples = Directory.GetFiles(Repository.PathOf("examples"), "*.json");
        Assert.NotEmpty(examples);
        foreach (CheckedPlan plan in examples.Select(Plans.Solved))
        {
            await OpenSimulated(plan);
            await Find("#overview tbody button").First.DispatchEventAsync("click");

            await Expect(Find("#route tbody tr")).ToHaveCountAsync(plan.Routes[0].Visits.Count);
            Assert.DoesNotMatch(@"NaN|undefined|Infinity|\bnull\b", await Find("#report").InnerHTMLAsync());
        }
    }

    [BrowserFact]
    public async Task Without_coordinates_times_or_loads_the_page_gives_the_order_and_the_distance()
    {
        await OpenSimulated(Plans.Check(
            $$"""{"depots": [{"id": "yard"}], "stops": [{"id": "a"}, {"id": "b"}], {{Matrix}}}""", ["b", "a"]));

        Assert.Equal(["Route 1 van 2 stops · distance 7.0 yard → b → a → yard"], await Texts(".pick"));
        Assert.Equal(["Stops", "Routes", "Distance", "Cost"], await Texts("#figures dt"));
        Assert.Equal(["No. Stop Distance", "1 b 2.0", "2 a 4.0"], await Texts("#route tr"));
        await Expect(Find("canvas, .track, .load")).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task The_map_owns_up_to_the_places_that_it_cannot_show()
    {
        await Open(Plans.Check(
            $$"""{"depots": [{"id": "yard"}], "stops": [{"id": "a", "x": 1, "y": 1}, {"id": "b"}], {{Matrix}}}""",
            ["b", "a"]));

        await Expect(Find("#map-note")).ToHaveTextAsync("Not shown: 2 places without coordinates");
    }

    [BrowserFact]
    public async Task A_plan_with_no_routes_says_so()
    {
        await Open(Plans.Check(Plans.Village));

        await Expect(Find("#routes")).ToHaveTextAsync("No route is driven.");
        await Expect(Find("#left-out tbody tr")).ToHaveCountAsync(4);
        await Expect(Find("#all-sheets")).ToBeHiddenAsync();
    }

    [BrowserFact]
    public async Task Thirty_thousand_stops_open_in_batches_and_any_one_can_be_found()
    {
        await Open(Plans.Grid(stops: 30_000, perRoute: 25));
        await Expect(Find("[data-route]")).ToHaveCountAsync(150);

        await Find("#routes .more").ClickAsync();
        await Expect(Find("#routes .more")).ToHaveTextAsync("Show more (900 not shown)");

        await Find("#find").FillAsync("s29999");
        await Find(".pick").ClickAsync();
        await Expect(Find(".popup")).ToContainTextAsync("van 1200, stop 25 of 25");
    }
}
