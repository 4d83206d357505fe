namespace Credence.Report.Tests;

public sealed class FigureTests(Chromium chromium) : PageTest(chromium)
{
    [BrowserFact]
    public async Task The_summary_gives_the_status_and_the_totals_and_a_stop_left_out_has_its_reason()
    {
        CheckedPlan plan = Plans.InVillage();
        await Open(plan);

        // Distances 120 + 60; loads 70% and 25%; 150 + 60 minutes; two vans at 5.
        Assert.Equal(["Partial plan", "1 required stop left out", "Credibility 0.5"], await Texts("#verdict > *"));
        Assert.Equal(
            [
                "Stops 3 of 4", "Routes 2 48% full on average", "Distance 180.0 3 h 30 on the road",
                "Cost 190.00 as planned",
            ],
            await Texts("#figures > div"));
        Assert.Equal(
            $"quarry Impossible for any vehicle {plan.Unassigned[0].Message}.",
            Assert.Single(await Texts("#left-out tbody tr")),
            ignoreCase: true);
    }

    [BrowserFact]
    public async Task A_chosen_route_shows_each_visit_and_its_load()
    {
        await Open(Plans.InVillage());
        await ChooseRoute(1);

        Assert.Equal(
            ["1 mill 08:00–08:30 08:00 30 min 40 kg 30–50", "2 school 09:00–09:45 10 min 09:00 45 min 20 kg 70 kg"],
            await Texts("#route tbody tr"));

        // 60 kg leave the yard, 20 go on from the mill, and 70 come back; the capacity is at 4 and nothing at 100.
        await Expect(Find(".load title")).ToHaveTextAsync("Leaves with 60 kg; at most 70 of 100 kg.");
        await Expect(Find(".load .edge")).ToHaveAttributeAsync("d", "M0 42.4V42.4H1V80.8H2V32.8H3");
    }

    [BrowserFact]
    public async Task The_timeline_is_to_scale()
    {
        await Open(Plans.InVillage());
        await ChooseRoute(1);

        // The school: 40 minutes' drive, 10 of waiting, then 10 of service at the start of a window of 45.
        ILocator track = Find("#route tbody .track").Nth(1);
        LocatorBoundingBoxResult drive = await track.Locator(".drive").BoundingBoxAsync();
        (string, int, int)[] bars = [(".wait", 40, 10), (".service", 50, 10), (".window", 50, 45)];
        foreach ((string bar, int from, int length) in bars)
        {
            LocatorBoundingBoxResult box = await track.Locator(bar).BoundingBoxAsync();
            Assert.Equal(from, 40 * (box.X - drive.X) / drive.Width, tolerance: 0.1);
            Assert.Equal(length, 40 * box.Width / drive.Width, tolerance: 0.1);
        }
    }

    [BrowserFact]
    public async Task A_simulation_adds_arrival_ranges_and_chances()
    {
        // The drive takes 0 to 200 minutes, likeliest 100, so P(t) = t²/20000 up to 100: 5% by 31.6, 95% by 168.4,
        // and half by the close of the window. The load of 9 always fits.
        CheckedPlan plan = Plans.Check(
            """
            {"credibility": 0.5, "travel": {"spread": [0, 1, 2]}, "depots": [{"id": "yard", "x": 0, "y": 0}],
             "vehicles": [{"id": "van", "capacity": 10}],
             "stops": [{"id": "a", "x": 100, "y": 0, "delivery": 9, "window": [0, 100]}]}
            """,
            ["a"]);
        await Open(plan, new() { Simulation = Simulator.Simulate(plan, new() { Runs = 100_000 }) });

        Assert.Equal(
            ["On time 50% of visits", "Extra trip 0% of routes need one"], (await Texts("#figures > div"))[4..]);
        Assert.Matches("^01:40 00:3[12]–02:4[89]$", Assert.Single(await Texts("#route [data-title=Begin]")));
        await Expect(Find("#route tbody .range")).ToBeVisibleAsync();
    }

    [BrowserFact]
    public async Task Broken_rules_are_listed_and_their_route_is_flagged()
    {
        CheckedPlan plan = Plans.Check(Plans.Village, ["farm"], ["school", "mill", "quarry"]);
        await Open(plan);

        await Expect(Find(".status")).ToHaveTextAsync("Broken plan");
        Assert.Equal(
            plan.Violations.Select(violation => $"Route 2 {violation.Message}."),
            await Texts("#broken tbody tr"),
            StringComparer.OrdinalIgnoreCase);
        await Expect(Find("[data-route]", "Breaks a rule")).ToHaveAttributeAsync("data-route", "2");
    }

    [BrowserFact]
    public async Task A_broken_rule_names_its_route_as_the_page_numbers_it()
    {
        // Of the three routes given only the last can be driven, and by a third van of two.
        await Open(Plans.Check(Plans.Village, [], ["nowhere"], ["farm"]));

        Assert.Equal(["A route that is not shown", "Route 1"], await Texts("#broken tbody th"));
        await Expect(Find("[data-route]", "Breaks a rule")).ToHaveAttributeAsync("data-route", "1");
    }

    [BrowserFact]
    public async Task The_period_switch_narrows_the_figures_the_routes_and_the_sheets()
    {
        CheckedPlan plan = Plans.Solved("relief-over-several-days.json");
        await Open(plan);
        await Expect(Find("[data-route]")).ToHaveCountAsync(3);
        await ChooseRoute(1);

        await Page.GetByText("tue", new() { Exact = true }).ClickAsync();

        int stops = plan.Routes.Single(route => route.Period == "tue").Visits.Count;
        Assert.Equal($"Stops {stops} of 5", (await Texts("#figures > div"))[0]);
        Assert.Equal(["truck, tue"], await Texts(".pick-name"));
        await Expect(Find("#route")).ToBeHiddenAsync();
        await Press("Drivers’ sheets");
        await Expect(Find(".sheet h2")).ToContainTextAsync("truck, tue");
    }

    [BrowserFact]
    public async Task A_sweep_marks_its_recommended_level()
    {
        Sweep sweep = Sweeper.Sweep(Plans.Example("returnable-bottles.json"), new()
        {
            Levels = [0.5, 0.75, 1],
            Solve = Plans.Brief,
            Simulation = new() { Runs = 200 },
        });
        await Open(sweep.Recommended.Plan, new() { Sweep = sweep, Simulation = sweep.Recommended.Simulation });

        string level = FormattableString.Invariant($"{sweep.Recommended.Credibility}");
        await Expect(Find(".chart .best")).ToHaveTextAsync($"{level} · recommended");
        await Expect(Find(".recommended th")).ToHaveTextAsync($"{level} recommended");
        ILocator point = Find(".expectedCost circle").Nth(sweep.Levels.ToList().IndexOf(sweep.Recommended));
        await Expect(Find(".chart .ring")).ToHaveAttributeAsync("cy", await point.GetAttributeAsync("cy"));
        await Expect(Find(".chart .ring")).ToHaveAttributeAsync("cx", await point.GetAttributeAsync("cx"));
    }

    [BrowserFact]
    public async Task A_backtest_charts_each_promise_and_an_exact_time_is_owned_up_to()
    {
        Problem problem = ProblemFile.Read(
            Repository.PathOf("examples", "orders.csv"),
            new() { Vehicles = 4, Capacity = 700, Sheets = new() { Depot = "48.2,11.6" } });
        History history = HistoryFile.Read(Repository.PathOf("examples", "history.csv"), problem);
        Backtest backtest = Backtester.Run(problem, history, new() { From = new(2026, 2, 12), Iterations = 50 });
        await Open(backtest.Levels[^1].Plans[^1], new() { Backtest = backtest });

        await Expect(Find("#backtest .chart").First.Locator(".expectedCost circle")).ToHaveCountAsync(3);
        await Expect(Find("#backtest .plannedCost circle")).ToHaveCountAsync(backtest.Paddings.Count);
        await Expect(Find("#backtest tbody th").Nth(2)).ToHaveTextAsync("Service level 0.95");
        await Expect(Find("#caveat")).ToBeHiddenAsync();

        await OpenSimulated(Solver.Solve(problem, Plans.Brief));
        await Expect(Find("#caveat")).ToContainTextAsync("takes travel times as exact");
    }
}
