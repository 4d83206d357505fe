namespace Credence.Formats.Tests;

public class ProblemJsonTests
{
    [Theory]
    [InlineData(Samples.ProblemJson)]
    [InlineData(Samples.MatrixJson)]
    public void A_tidy_file_is_written_back_letter_for_letter(string text) =>
        Assert.Equal(text, ProblemFile.ToJson(ProblemFile.Parse(text)));

    [Fact]
    public void Every_value_of_a_random_problem_survives()
    {
        foreach (Problem problem in Enumerable.Range(0, 200).Select(seed => RandomProblems.Create(seed, mostStops: 6)))
        {
            Assert.Equal(Describe.Value(problem), Describe.Value(ProblemFile.Parse(ProblemFile.ToJson(problem))));
        }
    }

    [Fact]
    public void Awkward_names_and_numbers_survive()
    {
        Place place = Place.Xy(0.1 + 0.2, -1e15) with { Location = "b" };
        Stop stop = new("a\\\"]}\n\u001b 東京 🚚", place) { Service = 1e-300 };
        Problem problem = Defaults.Problem.With(stops: [stop]);

        string json = ProblemFile.ToJson(problem);

        Assert.Contains("\\u001b 東京 🚚", json);
        Assert.Equal(Describe.Value(problem), Describe.Value(ProblemFile.Parse(json)));
    }

    [Theory]
    [InlineData("\"08:30\"", 510)]
    [InlineData("\"8:05\"", 485)]
    [InlineData("\"25:30\"", 1530)]
    [InlineData("\"00:01:30\"", 1.5)]
    [InlineData("12.25", 12.25)]
    public void A_time_is_minutes_or_a_clock(string time, double minutes) =>
        Assert.Equal(minutes, ProblemFile.Parse(Samples.ProblemJson.With("[20,", $"[{time},")).Stops[0].Window.From);

    [Fact]
    public void Whole_minutes_on_the_globe_are_written_as_a_clock()
    {
        Depot depot = new("d", Place.LatLon(52, 5)) { Window = new TimeWindow(480, 1530.5) };

        Assert.Contains("[\"08:00\", 1530.5]", ProblemFile.ToJson(Defaults.Problem.With(depots: [depot])));
    }

    [Fact]
    public void Keys_come_in_any_order_and_loose_forms_are_taken()
    {
        Problem problem = ProblemFile.Parse("""
            {"travel": {"distance": [[0, 7], [9, 0]], "locations": [0, 17]}, "$schema": "problem.schema.json",
             "stops": [{"requires": "cold", "window": null, "\u0069d": 17}],
             "vehicles": [{"maxDuration": "8:00", "id": "van"}], "depots": [{"id": 0}]}
            """);

        Assert.Equal(("17", "cold"), (problem.Stops[0].Id, problem.Stops[0].Requires.Single()));
        Assert.Equal(480, problem.Vehicles[0].MaxDuration);
        Assert.Equal(9, problem.Travel.Distance[1, 0]?.Likely);
    }

    [Fact]
    public void A_period_inherits_what_it_does_not_change_and_null_restores_a_default()
    {
        Problem problem = ProblemFile.Parse(Samples.MatrixJson
            .With("\"locations\"", "\"kmPerHour\": 30, \"spread\": 2, \"detour\": 1.5, \"locations\"")
            .With("\"speed\": 0.5", "\"speed\": 0.5, \"spread\": null"));

        Travel tuesday = problem.Travel.Periods["tue"];

        Assert.Same(problem.Travel.Distance, tuesday.Distance);
        Assert.Equal((0.5, null, 1.0, 1.5), (tuesday.Speed, tuesday.KmPerHour, tuesday.Spread.Likely, tuesday.Detour));
        Assert.Equal(Describe.Value(problem), Describe.Value(ProblemFile.Parse(ProblemFile.ToJson(problem))));
    }
}
