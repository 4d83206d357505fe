namespace Credence.Cli.Tests;

public sealed class PlanSummaryTests : CommandTest
{
    [Fact]
    public void Bare_distances_show_no_clock_depot_or_slack()
    {
        Outcome outcome = Run("check", Save(Triangle), SavePlan("van 1: inn mill"));

        Assert.Equal(
            """
            Complete plan at credibility 0.5.
            2 stops on 1 route, distance 12.0.
            Cost 12.00, all of it distance.

            Routes
            Vehicle  Stops  Distance  Load  Credibility
            van 1        2      12.0  8/10         0.75
            Loads: the most aboard / the capacity.
            Credibility: the route holds up to this level (0.5 all likely, 1 all high).

            Visits
            van 1: inn → mill

            Complete plan at credibility 0.5. Cost 12.00 with 1 route.

            """,
            outcome.Output.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_timetable_shows_periods_depots_an_open_end_and_lateness()
    {
        // Monday: 10 out to the inn, where the window closed 5 minutes ago at 2 a minute, then 20 on to the dock.
        // Tuesday: 20 to the mill, with 40 minutes of its window left. Distance 50, lateness 10, two routes at 7.
        string problem = Save("""
            {"periods": ["Monday", "Tuesday"],
             "depots": [{"id": "yard", "x": 0, "y": 0}, {"id": "dock", "x": 30, "y": 0}],
             "vehicles": [{"id": "van", "start": "yard", "end": "any", "shift": ["08:00", "09:00"], "fixedCost": 7},
                          {"id": "hire", "start": "dock", "open": true, "shift": ["08:00", null], "fixedCost": 7}],
             "stops": [{"id": "inn", "x": 10, "y": 0, "service": 6, "window": [null, "08:05"], "latePenalty": 2},
                       {"id": "mill", "x": 50, "y": 0, "window": ["08:00", "09:00"]}]}
            """);
        string plan = Save(
            """
            {"routes": [{"vehicle": "hire", "period": "Tuesday", "visits": [{"stop": "mill"}]},
                        {"vehicle": "van", "period": "Monday", "end": "dock", "visits": [{"stop": "inn"}]}]}
            """,
            "plan.json");

        Assert.Equal(
            """
            Complete plan.
            2 stops on 2 routes, distance 50.0.
            Cost 74.00 = fixed 14.00 + distance 50.00 + late 10.00.

            Routes in Monday
            Vehicle  From  To      Stops  Leave    End  Distance  Slack  Late
            van      yard  dock        1  08:00  08:36      30.0      0     5

            Routes in Tuesday
            Vehicle  From  To      Stops  Leave    End  Distance  Slack  Late
            hire     dock  (open)      1  08:00  08:20      20.0     40
            Slack: minutes to spare at the tightest window, shift or other time limit.
            Early, Late: minutes outside the windows.

            van, Monday
            Stop       Begin  Leave       Window  Slack  Late
            from yard         08:00
            inn        08:10  08:16     by 08:05      0     5
            to dock    08:36                         24

            hire, Tuesday
            Stop       Begin  Leave       Window  Slack  Late
            from dock         08:00
            mill       08:20  08:20  08:00-09:00     40

            Complete plan. Cost 74.00 with 2 routes.

            """,
            Run("check", problem, plan).Output.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void Stops_left_out_are_grouped_by_what_can_be_done_about_them()
    {
        string problem = Save(Triangle.Replace("\"count\": 2", "\"count\": 1").Replace("\"stops\": [", """
            "stops": [{"id": "fair", "x": 9, "y": 9, "skipPenalty": 2}, {"id": "works", "x": 1, "y": 1, "delivery": 14},
            """));

        string words = Run("check", problem, SavePlan("van 1: inn")).Words;

        Assert.StartsWith("Partial plan at credibility 0.5, 2 required stops left out. 1 of 4 stops on 1 route", words);
        Assert.Matches(
            "1 stop left out, impossible for any vehicle - \"works\" needs 14 .* takes 10\\. "
            + "1 stop left out because the fleet is full - \"mill\" .*"
            + "1 stop left out, optional - \"fair\" ",
            words);
    }

    [Fact]
    public void The_bakery_fits_80_columns_names_every_stop_and_shows_no_level_as_a_percentage()
    {
        Outcome outcome = Solve(Bakery);

        // The last line is the simulation's. It is never wrapped, and its chances are real ones.
        string[] summary = outcome.Lines[..^2];
        Assert.All(summary, line => Assert.InRange(line.Length, 0, 80));
        Assert.All(Formats.ProblemFile.Read(Bakery).Stops, stop => Assert.Contains(stop.Id, outcome.Output));
        Assert.Contains("Vehicle Stops Leave End km crates kg Slack Credibility", outcome.Words);
        Assert.DoesNotContain('%', string.Concat(summary));
    }

    [Fact]
    public void A_huge_plan_is_shortened_with_a_pointer_to_the_rest()
    {
        int[] numbers = [.. Enumerable.Range(1, 1000)];
        string stops = string.Concat(numbers.Select(id => $$"""{"id": "{{id}}", "x": {{id}}, "y": 0},"""));
        string problem = Save(
            Triangle.Replace("\"count\": 2", "\"count\": 300").Replace("\"stops\": [", $"\"stops\": [{stops}"));

        Outcome outcome = Run("check", problem, SavePlan([.. numbers[..300].Select(id => $"van {id}: {id}")]));

        // 50 of 300 routes are listed, and 20 of the 702 stops left out.
        Assert.Contains("… and 250 more", outcome.Output);
        Assert.Contains("… and 682 more", outcome.Output);
        Assert.Contains("-o plan.json", outcome.Output);
        Assert.InRange(outcome.Lines.Length, 70, 120);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Names_stay_text_in_a_pipe_and_on_a_terminal(bool isStyled)
    {
        string problem = Save(
            Triangle.Replace("\"inn\"", "\"[red]inn[/]\"").Replace("\"mill\"", "\"\\u001b[2J\\rmill\\u202e\""));

        Outcome outcome = Run(
            process => process with { Output = process.Output with { IsStyled = isStyled } },
            "check", problem, SavePlan());

        Assert.Contains("\"[red]inn[/]\"", outcome.Output);
        Assert.Contains("\"\\u001b[2J\\u000dmill\\u202e\"", outcome.Output);
        Assert.Equal(isStyled, outcome.Output.Contains('\e'));
    }
}
