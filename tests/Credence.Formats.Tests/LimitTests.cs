namespace Credence.Formats.Tests;

public class LimitTests
{
    [Fact]
    public void Too_many_stops_are_refused_before_one_is_built() => RefusedCheaply(
        Samples.MatrixJson.With("{\"id\": \"a\", \"period\": \"tue\"}", Repeat("{}", Limits.Stops + 1)),
        "over the limit of 100000");

    [Theory]
    [InlineData(10_001, "over the limit of 10000")]
    [InlineData(9_999, "the row has 0 values")]
    public void A_matrix_takes_no_memory_for_cells_that_it_lacks(int rows, string words) =>
        RefusedCheaply(Samples.MatrixJson.With("[0, [8, 10, 15]],\n      [null, 0]", Repeat("[]", rows)), words);

    [Theory]
    [InlineData("DIMENSION: 10000\nTYPE: TSP\nEDGE_WEIGHT_SECTION\n0 1 1 0", "has 4 values")]
    [InlineData("DIMENSION: 10001\nTYPE: TSP\nEDGE_WEIGHT_SECTION\n0 1 1 0", "up to 10000 places")]
    [InlineData("DIMENSION: 100000\nNODE_COORD_SECTION\n1 0 0", "has 1 rows, but DIMENSION is 100000")]
    [InlineData("DIMENSION: 2000000000\nNODE_COORD_SECTION\n1 0 0", "within the limit")]
    [InlineData("2 1 100000 1\n0 0\n1 0 0 0 0 1 1 1", "but there are 2")]
    [InlineData("2 1 2000000000 1\n0 0", "within the limit")]
    public void Nor_does_a_header_for_what_it_claims(string text, string words) => RefusedCheaply(text, words);

    [Fact]
    public void Nor_does_a_fleet() =>
        RefusedCheaply(Samples.MixedFleet.With("VEHICLES: 3", "VEHICLES: 2000000000"), "has 3 rows");

    [Fact]
    public void A_JSON_matrix_takes_its_text_and_eight_bytes_a_cell()
    {
        const int Size = 500;
        string text = Samples.MatrixJson
            .With("\"a\"],", $"\"a\", {string.Join(',', Enumerable.Range(2, Size - 2))}],")
            .With("[0, [8, 10, 15]],\n      [null, 0]", Repeat($"[{Repeat("12.5", Size)}]", Size));

        long taken = Allocated(() => ProblemFile.Parse(text));

        // The smallest object takes 24 bytes, so 12 a cell shows that there is none for each.
        Assert.InRange(taken - text.Length, 8 * Size * Size, 12 * Size * Size);
    }

    private static string Repeat(string item, int count) => string.Join(',', Enumerable.Repeat(item, count));

    // Each claim above would take at least 10 MB.
    private static void RefusedCheaply(string text, string words)
    {
        long taken = Allocated(() =>
            Assert.Contains(words, Assert.Throws<InputException>(() => ProblemFile.Parse(text)).Reason));

        Assert.InRange(taken, 0, 1_000_000);
    }

    private static long Allocated(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
