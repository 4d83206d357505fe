namespace Credence.Formats.Tests;

public class SolomonTests
{
    [Fact]
    public void The_first_node_is_the_depot_and_distances_are_not_rounded() => Assert.Equal(
        """
        {
          "version": 1,
          "name": "T101",
          "depots": [
            {"id": "0", "x": 0, "y": 0, "window": [0, 300]}
          ],
          "vehicles": [
            {"id": "vehicle", "count": 4, "capacity": 90}
          ],
          "stops": [
            {"id": "1", "x": 3, "y": 4, "delivery": 12, "service": 15, "window": [20, 60]},
            {"id": "2", "x": 6, "y": 8, "delivery": 7, "service": 15, "window": [0, 200]}
          ]
        }

        """,
        ProblemFile.ToJson(ProblemFile.Parse(Samples.Solomon)));

    [Fact]
    public void The_name_may_be_missing() => Assert.Null(ProblemFile.Parse(Samples.Solomon.With("T101", "")).Name);

    [Theory]
    [InlineData("200         15", "200", 12, "has 6 values; give 7")]
    [InlineData("    2      6", "    3      6", 12, "the next number, which is 2")]
    [InlineData("20        60", "70        60", 11, "ends at 60, before it begins at 70")]
    [InlineData("4         90", "4", 5, "number of vehicles, capacity")]
    public void A_fault_is_reported_with_its_line(string part, string fault, int line, string words) =>
        Refused.Problem(Samples.Solomon.With(part, fault), $"line {line}", words);

    [Fact]
    public void A_file_cut_within_a_row_is_refused_even_in_its_last_number()
    {
        string row = Samples.Solomon.Split('\n')[^1];
        string whole = Samples.Solomon + string.Concat("3456".Select(number => $"\n    {number}{row[5..]}"));

        Assert.Equal(6, ProblemFile.Parse(whole).Stops.Count);
        Assert.All(
            Enumerable.Range(1, row.Length - 2), lost => Refused.Problem(whole[..^lost], "line 16", "cut off"));
    }

    [Fact]
    public void A_file_without_customers_is_called_cut_off() =>
        Refused.Problem(Samples.Solomon.Split("CUSTOMER")[0], "line 5", "cut off");
}
