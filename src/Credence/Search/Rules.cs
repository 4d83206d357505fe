using Credence.Crisp;

namespace Credence.Search;

/// <summary>
/// The rules that a problem uses, as a type. The runtime compiles the hot code once for each such type and drops the
/// branches that are off, so a rule that a problem does not use costs nothing.
/// </summary>
internal interface IRules
{
    /// <summary>Every hop is a straight line on a plane: no access times, no open ends.</summary>
    static abstract bool Planar { get; }

    static abstract bool Timed { get; }

    /// <summary>Loads both rise and fall along a route.</summary>
    static abstract bool Pickups { get; }

    /// <summary>
    /// Any of the rarer rules: dimensions, skills, soft windows, duration costs, distance limits, risk.
    /// </summary>
    static abstract bool Extras { get; }
}

internal interface ISwitch
{
    static abstract bool IsOn { get; }
}

internal readonly struct On : ISwitch
{
    public static bool IsOn => true;
}

internal readonly struct Off : ISwitch
{
    public static bool IsOn => false;
}

internal readonly struct Rules<TPlanar, TTimed, TPickups, TExtras> : IRules
    where TPlanar : struct, ISwitch
    where TTimed : struct, ISwitch
    where TPickups : struct, ISwitch
    where TExtras : struct, ISwitch
{
    public static bool Planar => TPlanar.IsOn;

    public static bool Timed => TTimed.IsOn;

    public static bool Pickups => TPickups.IsOn;

    public static bool Extras => TExtras.IsOn;
}

/// <summary>Which switches a problem needs.</summary>
internal readonly record struct RuleSet(bool Planar, bool Timed, bool Pickups, bool Extras)
{
    public static RuleSet Of(CrispProblem problem) => new(
        Planar: problem.Travel.All(travel => travel is { Geometry: Geometry.Plane, HasAccess: false })
            && !problem.Vehicles.Any(vehicle => vehicle.IsOpen),
        Timed: problem.IsTimed,
        Pickups: problem.HasPickups,
        Extras: problem.Dimensions > 1 || problem.IsChoosy || problem.HasSoftWindows
            || problem.Vehicles.Any(vehicle => vehicle.DurationCost > 0 || vehicle.MaxDistance < double.MaxValue));
}
