namespace Credence.Tests.Model;

public sealed class TravelMatrixTests
{
    /// <summary>Large enough to be kept as whole numbers where that loses nothing.</summary>
    private const int Size = 2_000;

    // Late in the matrix comes a cell that needs more decimals, more digits than four bytes hold, or an estimate.
    [Theory]
    [InlineData(0.1, 0.1)]
    [InlineData(12.345678, 12.345678)]
    [InlineData(0.1 + 0.2, 0.1 + 0.2)]
    [InlineData(429_496_729.5, 429_496_729.5)]
    [InlineData(1e15, 1e15)]
    [InlineData(1e-300, 1e-300)]
    [InlineData(2.5, 7.25)]
    public void A_large_matrix_gives_back_every_number_exactly(double likely, double high)
    {
        TravelMatrix matrix = new(Size, Cell);

        Assert.DoesNotContain(
            Enumerable.Range(0, Size * Size),
            cell => matrix[cell / Size, cell % Size] != Cell(cell / Size, cell % Size));

        Estimate? Cell(int from, int to) => (from, to) == (1_900, 5) ? new Estimate(likely, likely, high)
            : to == 7 ? default(Estimate?)
            : (from + to) / 10.0;
    }

    [Fact]
    public void Unused_places_change_nothing_even_if_they_make_the_matrix_too_large_to_gather()
    {
        Assert.Equal(Visits(places: 41), Visits(places: 5_001));

        static string[] Visits(int places)
        {
            Travel travel = new()
            {
                Locations = [.. Enumerable.Range(0, places).Select(place => $"{place}")],
                Distance = new TravelMatrix(places, (from, to) => from == to ? 0 : 5 + (((from * 7) + to) % 31)),
            };
            Problem problem = new(
                [new Depot("0")],
                [new VehicleType("van") { Count = 5, Capacity = 10 }],
                Enumerable.Range(1, 40).Select(place => new Stop($"{place}", Place.ById) { Delivery = 1 }),
                travel);
            return [.. Solver.Solve(problem, new SolveOptions { Iterations = 200, Threads = 1 }).Plan.Routes
                .SelectMany(route => route.Stops)];
        }
    }
}
