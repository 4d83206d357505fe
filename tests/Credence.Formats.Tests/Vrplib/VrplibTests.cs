namespace Credence.Formats.Tests;

public class VrplibTests
{
    [Fact]
    public void A_plain_file_has_a_free_fleet_and_keeps_its_node_numbers() => Holds(
        Samples.Vrplib,
        """{"id": "1", "x": 0, "y": 0}""",
        """{"id": "vehicle", "count": "unlimited", "capacity": 10}""",
        """{"id": "2", "x": 3, "y": 4, "delivery": 6}""",
        """{"round": "nearest"}""");

    [Fact]
    public void LKH_columns_put_the_pickup_first_and_dummy_windows_are_dropped() => Holds(
        Samples.PickupAndDelivery,
        """{"id": "1", "x": 0, "y": 0}""",
        """{"id": "vehicle", "count": "unlimited", "capacity": 50, "maxDuration": 200}""",
        """{"id": "2", "x": 1, "y": 1, "delivery": 9, "pickup": 7, "service": 10}""");

    [Fact]
    public void Like_vehicles_in_a_row_become_a_type() => Holds(
        Samples.MixedFleet,
        """{"id": "type-1", "count": 2, "capacity": {"1": 10, "2": 4}, "start": "1", """,
        """ "maxDuration": 450, "fixedCost": 7}""",
        """{"id": "type-2", "capacity": {"1": 20, "2": 8}, "skills": ["type-2"], "start": "2", """,
        """{"id": "2"}""",
        """{"id": "3", "delivery": {"1": 5, "2": 1}, "window": [10, 20], "skipPenalty": 25}""",
        """ "pickup": {"1": 7, "2": 3}, "window": [30, 40], "requires": ["type-2"]}""");

    [Theory]
    [InlineData("TYPE : CVRP", "TYPE : OVRP", "\"open\": true")]
    [InlineData("TYPE : CVRP", "type:TSP (A. N. Author)", """{"id": "vehicle", "capacity": 10}""")]
    [InlineData("TYPE : CVRP", "DISTANCE : 0", "\"capacity\": 10}")]
    [InlineData("TYPE : CVRP", "VEHICLES 4\nVEHICLES_MAX_DISTANCE: 9", "4, \"capacity\": 10, \"maxDistance\": 9}")]
    [InlineData("TYPE : CVRP", "VEHICLES_UNIT_DISTANCE_COST: 2", "\"distanceCost\": 2}")]
    [InlineData("TYPE : CVRP", "SERVICE_TIME : 2.5", "\"delivery\": 6, \"service\": 2.5}")]
    [InlineData("2 6\n3 4\nDEPOT_SECTION\n1", "3 4\n# a remark\n2 0\nDEPOT_SECTION\n1 2", "\"start\": \"any\"")]
    [InlineData("DEPOT_SECTION\n1\n-1\n", "", """{"id": "1", "x": 0, "y": 0}""")]
    public void A_line_has_its_effect(string part, string replacement, string json) =>
        Holds(Samples.Vrplib.With(part, replacement), json);

    [Fact]
    public void Nodes_may_count_from_0() => Holds(
        "TYPE: TSP\nDIMENSION: 2\nNODE_COORD_SECTION\n0 0 0\n1 5 6", """{"id": "1", "x": 5, "y": 6}""");

    // The cell between nodes i and j holds the digits ij.
    [Theory]
    [InlineData("FULL_MATRIX", "99 12 13 14 12 99\n23 24 13 23 99 34 14 24 34 99")]
    [InlineData("UPPER_ROW", "12 13 14 23 24 34")]
    [InlineData("LOWER_COL", "12 13 14 23 24 34")]
    [InlineData("LOWER_ROW", "12 13 23 14 24 34")]
    [InlineData("UPPER_COL", "12 13 23 14 24 34")]
    [InlineData("UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0")]
    [InlineData("LOWER_DIAG_COL", "0 12 13 14 0 23 24 0 34 0")]
    [InlineData("LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0")]
    [InlineData("UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0")]
    public void Every_layout_gives_the_same_matrix(string layout, string values) => Holds(
        $"TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{values}",
        "[0, 12, 13, 14],\n      [12, 0, 23, 24],\n      [13, 23, 0, 34],\n      [14, 24, 34, 0]");

    [Fact]
    public void A_full_matrix_runs_from_row_to_column() =>
        Holds("TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_SECTION\n-1 5\n7 -1", "[0, 5],\n      [7, 0]");

    // ATT is √((30² + 40²) / 10) = 15.8, rounded up. GEO's 1.30 is 1.5°, or 166.98 km, which is cut and gains 1.
    [Theory]
    [InlineData("CEIL_2D", "3 4.1", 6)]
    [InlineData("FLOOR_2D", "3 4.9", 5)]
    [InlineData("MAN_2D", "3.3 -4.3", 8)]
    [InlineData("MAX_2D", "3 -4.6", 5)]
    [InlineData("ATT", "30 40", 16)]
    [InlineData("GEO", "1.30 0", 167)]
    [InlineData("GEO", "0 -1.30", 167)]
    public void Other_metrics_become_a_matrix(string type, string point, double distance)
    {
        string text = $"TYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: {type}\nNODE_COORD_SECTION\n1 0 0\n2 {point}";

        Assert.Equal(distance, ProblemFile.Parse(text).Travel.Distance[0, 1]?.Likely);
    }

    [Theory]
    [InlineData("EOF", "RELEASE_TIME_SECTION\n1 0", 17, "RELEASE_TIME_SECTION is not supported")]
    [InlineData("EOF", "DRAFT_LIMIT_SECTION\n1 0", 17, "\"DRAFT_LIMIT_SECTION\" is not a supported keyword")]
    [InlineData("CAPACITY", "CAPACTIY", 5, "did you mean CAPACITY?")]
    [InlineData("CVRP", "VRPB", 2, "all deliveries before any pickup")]
    [InlineData("CVRP", "VRPTW", 17, "without TIME_WINDOW_SECTION")]
    [InlineData("EUC_2D", "EUC_3D", 4, "\"EUC_3D\" is not supported")]
    [InlineData("EOF", "EDGE_WEIGHT_SECTION\n1", 17, "EUC_2D uses no matrix")]
    [InlineData("EOF", "CAPACITY : 3", 17, "already given on line 5")]
    [InlineData("EOF", "EOF\n4 0 0", 18, "after EOF")]
    [InlineData("CAPACITY : 10\n", "", 16, "without CAPACITY")]
    [InlineData("DIMENSION : 3", "DIMENSION : 4", 6, "has 3 rows, but DIMENSION is 4")]
    [InlineData("3 1 1", "2 1 1", 9, "node 2 already has a row")]
    [InlineData("3 1 1", "7 1 1", 9, "\"7\" is not a node")]
    [InlineData("3 1 1", "3 1", 9, "give 3: node, x, y")]
    [InlineData("3 1 1", "3 1,5 1", 9, "\"1,5\" is not a usable number")]
    [InlineData("3 1 1", "3 NaN 1", 9, "\"NaN\" is not a usable number")]
    [InlineData("3 1 1", "3 1\u00A01", 9, "no-break space")]
    [InlineData("2 6", "2 -6", 12, "-6 is negative")]
    [InlineData("1\n-1", "2\n-1", 15, "node 2 has a load but is a depot")]
    [InlineData("1\n-1", "1\n1", 16, "listed twice")]
    public void A_fault_is_reported_with_its_line(string part, string fault, int line, string words) =>
        Refused.Problem(Samples.Vrplib.With(part, fault), $"line {line}", words);

    [Fact]
    public void Paired_loads_and_unknown_depots_are_refused()
    {
        Refused.Problem(Samples.PickupAndDelivery.With("2 0 0 1", "2 5 0 1"), "line 11", "from stop to stop");
        Refused.Problem(Samples.MixedFleet.With("2 1\n3 2", "2 1\n3 4"), "line 38", "\"4\" is not a depot");
        Refused.Problem(Samples.MixedFleet.With("3 10 20", "3 20 10"), "line 24", "before it begins");
    }

    [Fact]
    public void A_file_cut_before_the_end_of_its_depots_is_refused()
    {
        for (int length = 0; length < Samples.Vrplib.IndexOf("-1", StringComparison.Ordinal) + 2; length++)
        {
            Assert.Throws<InputException>(() => ProblemFile.Parse(Samples.Vrplib[..length]));
        }
    }

    private static void Holds(string text, params string[] parts)
    {
        string json = ProblemFile.ToJson(ProblemFile.Parse(text));
        Assert.All(parts, part => Assert.True(json.Contains(part), json));
    }
}
