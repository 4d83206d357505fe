namespace Credence;

/// <summary>The rules that a plan can break.</summary>
public enum ViolationKind
{
    /// <summary>A stop, vehicle type, depot or period is not in the problem.</summary>
    UnknownName,

    /// <summary>A stop is visited more than once.</summary>
    RepeatedStop,

    /// <summary>A vehicle does not exist, or drives twice in a period.</summary>
    Fleet,

    /// <summary>A route begins or ends where its vehicle may not.</summary>
    Depot,

    /// <summary>A stop is visited in a period that it does not allow.</summary>
    Period,

    /// <summary>The vehicle lacks a skill that a stop requires.</summary>
    Skills,

    /// <summary>There is no road for a leg.</summary>
    NoRoad,

    /// <summary>The load does not fit.</summary>
    Capacity,

    /// <summary>Service begins later than a stop allows.</summary>
    Window,

    /// <summary>A route runs outside its vehicle's shift or a depot's hours.</summary>
    Hours,

    /// <summary>A route takes longer than its vehicle may be out.</summary>
    Duration,

    /// <summary>A route is longer than its vehicle may leg.</summary>
    Distance,
}
