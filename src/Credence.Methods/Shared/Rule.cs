namespace Credence.Methods.Shared;

/// <summary>What a problem can have beyond one depot, like vehicles and deliveries in one dimension.</summary>
[Flags]
internal enum Rule
{
    None = 0,
    SeveralDepots = 1 << 0,

    /// <summary>Vehicle types that differ in more than their depots and counts.</summary>
    MixedFleet = 1 << 1,
    ChosenStart = 1 << 2,
    ChosenEnd = 1 << 3,

    /// <summary>A given end depot that is not the start.</summary>
    OtherEnd = 1 << 4,
    OpenRoutes = 1 << 5,
    Periods = 1 << 6,

    /// <summary>Stops that may be served in more than one of several periods.</summary>
    ChosenPeriod = 1 << 7,

    /// <summary>Pickups, or deliveries whose surplus stays aboard.</summary>
    Pickups = 1 << 8,
    SeveralDimensions = 1 << 9,

    /// <summary>Windows that a stop cannot miss at any price.</summary>
    HardWindows = 1 << 10,
    SoftWindows = 1 << 11,

    /// <summary>Shifts or depot hours that end.</summary>
    Hours = 1 << 12,

    /// <summary>A longest duration or distance.</summary>
    RouteLimits = 1 << 13,
    DurationCost = 1 << 14,
    Skills = 1 << 15,
    OptionalStops = 1 << 16,

    /// <summary>Between a stop and another stop or a depot.</summary>
    MissingRoads = 1 << 17,

    /// <summary>Distances from a matrix, with no coordinates to go by.</summary>
    NoCoordinates = 1 << 18,
    FewestVehicles = 1 << 19,
}
