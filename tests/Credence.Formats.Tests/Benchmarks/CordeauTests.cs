namespace Credence.Formats.Tests;

public class CordeauTests
{
    [Fact]
    public void Depots_come_last_each_with_its_own_fleet_and_a_limit_of_0_is_none() => Assert.Equal(
        """
        {
          "version": 1,
          "depots": [
            {"id": "3", "x": 0, "y": 0, "window": [0, 300]},
            {"id": "4", "x": 9, "y": 12, "window": [10, 400]}
          ],
          "vehicles": [
            {"id": "depot-3", "count": 2, "capacity": 80, "start": "3"},
            {"id": "depot-4", "count": 2, "capacity": 60, "start": "4", "maxDuration": 250}
          ],
          "stops": [
            {"id": "1", "x": 3, "y": 4, "delivery": 12, "service": 5, "window": [20, 60]},
            {"id": "2", "x": 6, "y": 8, "delivery": 7, "window": [0, 200]}
          ]
        }

        """,
        ProblemFile.ToJson(ProblemFile.Parse(Samples.Cordeau)));

    [Fact]
    public void Type_2_has_no_windows() =>
        Assert.Equal(default, ProblemFile.Parse("2 1 1 1\n0 9\n1 3 4 0 5 1 1 1\n2 0 0 0 0 0 0").Stops[0].Window);

    [Fact]
    public void A_file_cut_within_the_last_depots_window_is_refused()
    {
        string cut = Samples.Cordeau.With("10 400", "10 30");

        Refused.Problem(cut, "line 7", "cut off");
        Assert.Equal(30, ProblemFile.Parse($"{cut}\n").Depots[1].Window.To);
    }

    [Theory]
    [InlineData("6 2 2 2", "1 2 2 2", 1, "type 1 (PVRP) is not supported")]
    [InlineData("6 2 2 2", "6 2 3 2", 1, "take 7 lines after this one, but there are 6")]
    [InlineData("1 2 20 60", "1 2", 4, "has 9 values; give 11")]
    [InlineData("12 1 2 1 2", "12 2 2 1 2", 4, "repeated visits")]
    [InlineData("12 1 2 1 2", "12 1 2 1 1", 4, "restricted choice of depots")]
    [InlineData("250 60", "250 -60", 3, "-60 is negative")]
    public void A_fault_is_reported_with_its_line(string part, string fault, int line, string words) =>
        Refused.Problem(Samples.Cordeau.With(part, fault), $"line {line}", words);
}
