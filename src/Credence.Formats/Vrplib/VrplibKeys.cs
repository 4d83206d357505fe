namespace Credence.Formats;

/// <summary>The keywords of VRPLIB and TSPLIB that we read, and those that we know but must refuse.</summary>
internal static class VrplibKeys
{
    /// <summary>Values that hold for the whole fleet or, with _SECTION added, for each vehicle.</summary>
    public static readonly string[] Fleet =
    [
        "CAPACITY", "VEHICLES_DEPOT", "VEHICLES_MAX_DURATION", "VEHICLES_MAX_DISTANCE", "VEHICLES_FIXED_COST",
        "VEHICLES_UNIT_DISTANCE_COST",
    ];

    public static readonly string[] Supported =
    [
        "NAME", "COMMENT", "TYPE", "DIMENSION", "VEHICLES", "DISTANCE", "SERVICE_TIME", "EDGE_WEIGHT_TYPE",
        "EDGE_WEIGHT_FORMAT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "NODE_COORD_SECTION", "DISPLAY_DATA_SECTION",
        "EDGE_WEIGHT_SECTION", "DEMAND_SECTION", "LINEHAUL_SECTION", "BACKHAUL_SECTION", "SERVICE_TIME_SECTION",
        "TIME_WINDOW_SECTION", "PICKUP_AND_DELIVERY_SECTION", "PRIZE_SECTION", "DEPOT_SECTION",
        "VEHICLES_ALLOWED_CLIENTS_SECTION", .. Fleet, .. Fleet.Select(key => $"{key}_SECTION"), "EOF",
    ];

    public static readonly string[] Types =
    [
        "CVRP", "VRP", "ACVRP", "DCVRP", "ADCVRP", "OVRP", "VRPTW", "CVRPTW", "MDVRP", "MDVRPTW", "HVRP", "HFVRP",
        "PCVRP", "PCVRPTW", "SDVRPTW", "VRPSPD", "VRPSPDTW", "VRPMPD", "MVRPB", "TSP", "ATSP", "TSPTW",
    ];

    /// <summary>A keyword without its _SECTION.</summary>
    public static string Stem(string key) => key.Replace("_SECTION", "", StringComparison.Ordinal);

    /// <summary>The rule that a keyword or type of other tools stands for, if we know it and lack it.</summary>
    public static string? MissingRule(string word) => Stem(word) switch
    {
        "RELEASE_TIME" => "release times",
        "VEHICLES_RELOAD_DEPOT" or "VEHICLES_MAX_RELOADS" or "MTVRPTWR" => "reloading on a route",
        "MUTUALLY_EXCLUSIVE_GROUP" or "GTSP_SETS" or "GTSP_SET" or "GTSP" => "visiting one stop of a group",
        "FIXED_EDGES" => "legs that must be driven",
        "EDGE_DATA" or "EDGE_DATA_FORMAT" => "a list of edges",
        "SALESMEN" => "a number of routes that must all be driven",
        "SCALE" => "scaled distances",
        "VRPB" or "VRPBTW" => "all deliveries before any pickup",
        "PDP" or "PDPTW" or "PDTSP" or "1-PDTSP" => "loads that go from stop to stop",
        "SDVRP" => "split deliveries",
        "SOP" => "an order among stops",
        _ => null,
    };
}
