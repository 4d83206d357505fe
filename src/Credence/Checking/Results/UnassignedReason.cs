namespace Credence;

/// <summary>Why a stop is left out.</summary>
public enum UnassignedReason
{
    /// <summary>No vehicle has the skills that it requires.</summary>
    Skills,

    /// <summary>No vehicle with those skills can hold its load.</summary>
    Capacity,

    /// <summary>No roads lead there and back.</summary>
    NoRoad,

    /// <summary>No vehicle can be there before its window closes.</summary>
    Window,

    /// <summary>No vehicle can serve it within its shift and the depots' hours.</summary>
    Hours,

    /// <summary>Serving it takes longer than any vehicle may be out.</summary>
    Duration,

    /// <summary>It lies farther than any vehicle may leg.</summary>
    Distance,

    /// <summary>Even a route of its own would not reach the plan's service level.</summary>
    ServiceLevel,

    /// <summary>It can be reached only by way of other stops, and no route of this plan does so.</summary>
    NoDirectTrip,

    /// <summary>A vehicle could serve it, but all that could are in use in this plan.</summary>
    FleetFull,

    /// <summary>It is optional, and the plan pays its penalty.</summary>
    Skipped,

    /// <summary>
    /// A vehicle that could serve it is idle: the plan was made elsewhere, or the search was cut short.
    /// </summary>
    NotPlanned,
}
