using System.Text;
using System.Text.Json;
using Credence.Formats;

namespace Credence.Planning.Tests;

/// <summary>No name here is that of a file, so a job that opened one would fail.</summary>
public sealed class StreamTests
{
    private const string Plan = """
        {"version": 1, "routes": [{"vehicle": "van", "unit": 1, "visits": [{"stop": "mill"}, {"stop": "inn"}]}]}
        """;

    private static readonly SolveOptions Briefly = new() { Iterations = 50, Threads = 1 };

    /// <summary>The way round by the inn and then the mill is 1 + 2 + 3 km, and the other way 30 + 20 + 10.</summary>
    private static ProblemInput Orders => new(Upload("id,delivery low,delivery,delivery high\ninn,3,4,5\nmill,3,4,5"))
    {
        Options = new ReadOptions
        {
            Sheets = new SheetOptions
            {
                Depots = Upload("id,from,to\nyard,6:00,18:00\n"),
                Fleet = Upload("id,count,capacity\nvan,1,10\n"),
                Distances = Upload(",yard,inn,mill\nyard,0,1,30\ninn,10,0,2\nmill,3,20,0\n"),
                Durations = Upload(",yard,inn,mill\nyard,0,7,7\ninn,7,0,7\nmill,7,7,0\n"),
            },
        },
    };

    [Fact]
    public void Every_table_may_be_a_stream_even_under_one_name()
    {
        CheckedPlan plan = new SolveJob { Problem = Orders, Search = Briefly }.Run(new JobContext()).Value.Plan;

        CheckedRoute route = Assert.Single(plan.Routes);
        Assert.Equal(("van", "yard", 6, 360 + 21), (route.Vehicle.Id, route.Start.Id, route.Distance, route.Finish));
    }

    [Fact]
    public void So_may_a_plan_to_check_or_to_start_from()
    {
        CheckJob check = new() { Problem = Orders, Plan = new PlanInput(Upload(Plan)) };
        SolveJob solve = new() { Problem = Orders, Search = Briefly, Method = new() { InitialPlan = Upload("{") } };

        Assert.Equal(60, check.Run(new JobContext()).Value.Plan.Distance);
        Assert.StartsWith("absent/upload, line", Assert.Throws<InputException>(() => solve.Run(new())).Place);
    }

    [Theory]
    [InlineData(".json", "{")]
    [InlineData(".html", "<!")]
    [InlineData(".xlsx", "PK")]
    [InlineData(".csv", "\uFEFF")]
    [InlineData(".sol", "Route")]
    public void A_stream_gets_the_format_of_its_name_and_stays_open(string extension, string beginning)
    {
        using MemoryStream stream = new();
        OutputOptions output = new() { Targets = [new OutputTarget($"absent/plan{extension}", stream)] };

        JobResult<SolvedPlan> result =
            new SolveJob { Problem = Orders, Search = Briefly, Output = output }.Run(new JobContext());

        Assert.Null(Assert.Single(result.Outputs).Failure);
        Assert.True(stream.CanWrite);
        Assert.StartsWith(beginning, Encoding.UTF8.GetString(stream.ToArray()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_stream_that_fails_costs_none_of_the_others()
    {
        using MemoryStream full = new([]), figures = new();
        SimulateJob job = new()
        {
            Problem = Orders,
            Plan = new PlanInput(Upload(Plan)),
            Simulation = new SimulationOptions { Runs = 10 },
            Output = new OutputOptions { Targets = [new("visits.csv", full), new("risk.json", figures)] },
        };

        JobResult<Simulation> result = job.Run(new JobContext());

        Assert.Equal([true, false], result.Outputs.Select(output => output.Failure is not null));
        Assert.Equal(10, JsonElement.Parse(figures.ToArray()).GetProperty("runs").GetInt32());
    }

    [Fact]
    public void An_unknown_format_is_refused_before_anything_is_read()
    {
        ProblemInput orders = Orders;
        ConvertJob job = new() { Problem = orders, Output = new() { Targets = [new("problem.docx", Stream.Null)] } };

        Assert.Contains(".json", Assert.Throws<InputException>(() => job.Run(new JobContext())).Reason);
        Assert.Equal(0, orders.Source.Stream.Position);
    }

    private static InputSource Upload(string text) =>
        new("absent/upload", new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
