namespace Credence.Formats.Tests;

public class ReadOptionsTests
{
    // The way to (1, 1) and back is 2 × √2 = 2 × 1.41421.
    [Theory]
    [InlineData("EUC_2D", null, 2)]
    [InlineData("EUC_2D", Rounding.None, 2.82843)]
    [InlineData("EUC_2D", Rounding.Dimacs, 2.8)]
    [InlineData("EXACT_2D", null, 2.82843)]
    [InlineData("EXACT_2D", Rounding.Nearest, 2)]
    [InlineData("CEIL_2D", null, 4)]
    [InlineData("CEIL_2D", Rounding.None, 2.82843)]
    public void Rounding_replaces_what_the_file_declares(string type, Rounding? round, double distance)
    {
        Problem problem = ProblemFile.Parse(Samples.Vrplib.With("EUC_2D", type), new ReadOptions { Round = round });

        Assert.Equal(distance, Checker.Check(problem, new Plan([new Route("vehicle", ["3"])])).Distance, 1e-5);
    }

    [Fact]
    public void Rounding_reaches_every_period()
    {
        string text = Samples.ProblemJson
            .With("\"travel\": {", "\"periods\": [\"mon\"], \"travel\": {\"periods\": {\"mon\": {\"speed\": 2}}, ");

        Problem problem = ProblemFile.Parse(text, new ReadOptions { Round = Rounding.Dimacs });

        Assert.Equal(Rounding.Dimacs, problem.Travel.Periods["mon"].Round);
    }

    [Theory]
    [InlineData(Samples.Vrplib, 7, 1)]
    [InlineData(Samples.Cordeau, 7, 2)]
    [InlineData(Samples.ProblemJson, VehicleType.Unlimited, 2)]
    public void A_count_holds_for_each_type(string text, int count, int types) => Assert.Equal(
        Enumerable.Repeat(count, types),
        ProblemFile.Parse(text, new ReadOptions { Vehicles = count }).Vehicles.Select(vehicle => vehicle.Count));

    [Fact]
    public void Every_type_may_be_let_end_anywhere() => Assert.All(
        ProblemFile.Parse(Samples.Cordeau, new ReadOptions { EndAnywhere = true }).Vehicles,
        vehicle => Assert.Same(DepotChoice.Any, vehicle.End));

    [Fact]
    public void An_option_that_does_not_suit_the_problem_is_refused()
    {
        Refused.Problem(Samples.ProblemJson, "--vehicles", "ambiguous", new() { Vehicles = 3 });
        Refused.Problem(Samples.ProblemJson, "--end", "\"bike\" drives open routes", new() { EndAnywhere = true });
        Refused.Problem(Samples.MatrixJson, "--round", "matrix", new() { Round = Rounding.Nearest });
        Refused.Problem(Samples.Vrplib.With("EUC_2D", "ATT"), "line 4", "--round", new() { Round = Rounding.None });
        Refused.At("vehicles", "1 or more", () => _ = new ReadOptions { Vehicles = 0 });
    }
}
