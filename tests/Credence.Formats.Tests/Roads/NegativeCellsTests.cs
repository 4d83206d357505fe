namespace Credence.Formats.Tests;

public sealed class NegativeCellsTests
{
    private static readonly GridOsrm Faulty = new() { NegativeFrom = 10 };

    private readonly List<ReadNote> notes = [];

    [Fact]
    public async Task The_route_service_gives_the_true_figure_and_a_warning_names_the_drive()
    {
        Travel travel = await Fetch(Faulty.Answer, stops: 1);

        Assert.Equal((0.3, 1), (travel.Distance[0, 1], travel.Duration[0, 1]));
        Assert.Matches("^warning: --osrm: .*negative.*\"yard\" to \"s1\".*route service", $"{Assert.Single(notes)}");
    }

    [Fact]
    public async Task Many_such_cells_cost_few_requests_and_one_warning()
    {
        int routes = 0;

        Travel travel = await Fetch(
            target =>
            {
                routes += target.StartsWith("/route", StringComparison.Ordinal) ? 1 : 0;
                return Faulty.Answer(target);
            },
            stops: 60);

        Assert.Equal(20, routes);
        Assert.Equal(18, travel.Distance[0, 60].Value.Likely, tolerance: 0.2);
        Assert.Contains("60 drives", Assert.Single(notes).Message);
    }

    // The way back is 500 m in 50 s. The places lie 245.6 m apart.
    [Theory]
    [InlineData(-86.8, 60, 600, 60)]
    [InlineData(-1, 60, 600, 60)]
    [InlineData(-86.8, 1, 245.6, 1)]
    [InlineData(400, -60, 400, 40)]
    [InlineData(-400, -60, 319.3, 31.9)]
    public async Task Without_it_the_sound_figures_give_an_estimate(
        double metres, double seconds, double mendedMetres, double mendedSeconds)
    {
        Travel travel = await Fetch(OnlyTables(metres, seconds), stops: 1);

        Assert.Equal(mendedMetres, 1000 * travel.Distance[0, 1].Value.Likely, tolerance: 0.1);
        Assert.Equal(mendedSeconds, 60 * travel.Duration[0, 1].Value.Likely, tolerance: 0.1);
        Assert.Contains("estimated", Assert.Single(notes).Message);
    }

    [Fact]
    public async Task Rounding_between_two_points_on_one_stretch_needs_no_warning()
    {
        Assert.Equal(0, (await Fetch(OnlyTables(metres: -0.4, seconds: 0), stops: 1)).Distance[0, 1]);
        Assert.Empty(notes);
    }

    private static Func<string, (int, string)> OnlyTables(double metres, double seconds) => target =>
        !target.StartsWith("/table", StringComparison.Ordinal) ? (404, "") : (200, FormattableString.Invariant($$"""
            {"code": "Ok", "distances": [[0, {{metres}}], [500, 0]], "durations": [[0, {{seconds}}], [50, 0]],
             "sources": [{"location": [20, 10], "distance": 0}, {"location": [20, 10], "distance": 0}]}
            """));

    private async Task<Travel> Fetch(Func<string, (int, string)> answer, int stops)
    {
        using LoopbackServer server = new(answer);
        using OsrmClient client = new(server.Address) { OnNote = notes.Add };
        return (await client.WithRoadsAsync(GeoProblems.Street(stops))).Travel;
    }
}
