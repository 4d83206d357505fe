namespace Credence.Formats.Tests;

/// <summary>One small file of each format, made up for these tests.</summary>
internal static class Samples
{
    public const string ProblemJson = """
        {
          "version": 1,
          "name": "Käse \"to go\"",
          "depots": [
            {"id": "north", "x": 0, "y": 0},
            {"id": "south", "x": 0, "y": -8, "window": [0, 600]}
          ],
          "vehicles": [
            {"id": "van", "count": 2, "capacity": {"kg": 100, "m3": 2}, "start": "north", "end": "any"},
            {"id": "bike", "skills": ["narrow"], "start": ["north", "south"], "open": true}
          ],
          "stops": [
            {"id": "café", "x": 3, "y": 4, "delivery": {"kg": [40, 45, 60]}, "service": 5, "window": [20, null]},
            {"id": "mill", "x": 6, "y": 8, "pickup": {"m3": 0.5}, "skipPenalty": 30}
          ],
          "travel": {"spread": [0.8, 1, 1.4]}
        }

        """;

    public const string MatrixJson = """
        {
          "version": 1,
          "periods": ["mon", "tue"],
          "depots": [
            {"id": "d"}
          ],
          "vehicles": [
            {"id": "van", "count": "unlimited"}
          ],
          "stops": [
            {"id": "a", "period": "tue"}
          ],
          "travel": {
            "locations": ["d", "a"],
            "distance": [
              [0, [8, 10, 15]],
              [null, 0]
            ],
            "periods": {
              "tue": {
                "speed": 0.5
              }
            }
          }
        }

        """;

    public const string Vrplib = """
        NAME : small
        TYPE : CVRP
        DIMENSION : 3
        EDGE_WEIGHT_TYPE : EUC_2D
        CAPACITY : 10
        NODE_COORD_SECTION
        1 0 0
        2 3 4
        3 1 1
        DEMAND_SECTION
        1 0
        2 6
        3 4
        DEPOT_SECTION
        1
        -1
        EOF
        """;

    public const string MixedFleet = """
        TYPE: MDVRPTW
        DIMENSION: 4
        VEHICLES: 3
        EDGE_WEIGHT_TYPE: EXPLICIT
        EDGE_WEIGHT_FORMAT: LOWER_ROW
        VEHICLES_MAX_DURATION: 450
        EDGE_WEIGHT_SECTION
        9
        1 2
        3 4 5
        DEMAND_SECTION
        1 0 0
        2 0 0
        3 5 1
        4 6 2
        BACKHAUL_SECTION
        1 0 0
        2 0 0
        3 0 0
        4 7 3
        TIME_WINDOW_SECTION
        1 0 500
        2 0 9223372036854775807
        3 10 20
        4 30 40
        PRIZE_SECTION
        1 0
        2 0
        3 25
        4 0
        CAPACITY_SECTION
        1 10 4
        2 10 4
        3 20 8
        VEHICLES_DEPOT_SECTION
        1 1
        2 1
        3 2
        VEHICLES_FIXED_COST_SECTION
        1 7
        2 7
        3 9
        VEHICLES_ALLOWED_CLIENTS_SECTION
        1 3
        2 3
        3 3 4
        DEPOT_SECTION
        1
        2
        EOF
        """;

    public const string PickupAndDelivery = """
        TYPE : MVRPB
        DIMENSION : 2
        CAPACITY : 50
        DISTANCE : 200
        EDGE_WEIGHT_TYPE : EXACT_2D
        NODE_COORD_SECTION
        1 0 0
        2 1 1
        PICKUP_AND_DELIVERY_SECTION
        1 0 0 10000000 10 0 0
        2 0 0 10000000 10 7 9
        DEPOT_SECTION
        1
        -1
        """;

    public const string Solomon = """
        T101

        VEHICLE
        NUMBER     CAPACITY
          4         90

        CUSTOMER
        CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME

            0      0         0          0          0       300          0
            1      3         4         12         20        60         15
            2      6         8          7          0       200         15
        """;

    public const string Cordeau = """
        6 2 2 2
        0 80
        250 60
        1 3 4 5 12 1 2 1 2 20 60
        2 6 8 0 7 1 2 1 2 0 200
        3 0 0 0 0 0 0 0 300
        4 9 12 0 0 0 0 10 400
        """;

    /// <summary>A plan for <see cref="ProblemJson"/>.</summary>
    public const string PlanJson = """
        {
          "credibility": 0.5,
          "routes": [
            {"vehicle": "van", "unit": 2, "end": "south", "leaveAt": 10, "visits": [{"stop": "café", "begin": 1}]},
            {"vehicle": "bike", "start": "north", "visits": ["mill"]}
          ]
        }
        """;

    /// <summary>The same plan as <see cref="PlanJson"/>.</summary>
    public const string Sol = """
        Route #2: 2
        Route #3: 3
        Cost 27.4
        Credibility: 0.5
        End #2: 1
        LeaveAt #2: 10
        Start #3: 0
        """;

    public static readonly Dictionary<string, string> Problems = new()
    {
        [nameof(ProblemJson)] = ProblemJson,
        [nameof(MatrixJson)] = MatrixJson,
        [nameof(Vrplib)] = Vrplib,
        [nameof(MixedFleet)] = MixedFleet,
        [nameof(PickupAndDelivery)] = PickupAndDelivery,
        [nameof(Solomon)] = Solomon,
        [nameof(Cordeau)] = Cordeau,
    };

    public static TheoryData<string> ProblemNames => [.. Problems.Keys];

    /// <summary>The text with a part replaced, which must be there.</summary>
    public static string With(this string text, string part, string replacement)
    {
        Assert.Contains(part, text);
        return text.Replace(part, replacement);
    }
}
