namespace Credence;

/// <summary>A number of like vehicles. Times are in minutes.</summary>
public sealed record VehicleType
{
    /// <summary>The <see cref="Count"/> of a type with as many vehicles as the plan needs.</summary>
    public const int Unlimited = int.MaxValue;

    /// <summary>One vehicle with no limits, which costs 1 for each unit of distance.</summary>
    /// <exception cref="InputException">The id is empty.</exception>
    public VehicleType(string id) => Id = id;

    /// <summary>The name that plans use; unique among vehicle types.</summary>
    public string Id { get; init => field = Require.Name(value, "id"); }

    /// <summary>
    /// How many there are: 0 or more, or <see cref="Unlimited"/>. Each drives at most one route a period.
    /// </summary>
    public int Count { get; init => field = (int)Require.NotNegative(value, "count"); } = 1;

    /// <summary>What each can hold. A dimension that is not given has no limit.</summary>
    public Amount Capacity { get; init => field = value ?? Amount.None; } = Amount.None;

    /// <summary>What it offers to stops that <see cref="Stop.Requires"/> something.</summary>
    public IReadOnlyList<string> Skills { get; init => field = Require.Names(value, "skills"); } = [];

    /// <summary>
    /// Where its first route begins; may be null if there is one depot. Each later route begins where the last ended.
    /// </summary>
    public DepotChoice? Start { get; init; }

    /// <summary>Where each route ends; null for where that route began.</summary>
    public DepotChoice? End { get; init; }

    /// <summary>Whether a route ends at its last stop. The next then begins where this one began.</summary>
    public bool Open { get; init; }

    /// <summary>The earliest departure and the latest end of a route.</summary>
    public TimeWindow Shift { get; init; }

    /// <summary>
    /// The longest time from departure to the end of a route, with waiting and service; null for no limit.
    /// </summary>
    public double? MaxDuration { get; init => field = Require.NotNegative(value, "maxDuration"); }

    /// <summary>The longest distance of a route; null for no limit.</summary>
    public double? MaxDistance { get; init => field = Require.NotNegative(value, "maxDistance"); }

    /// <summary>The cost of each route driven.</summary>
    public double FixedCost { get; init => field = Require.NotNegative(value, "fixedCost"); }

    /// <summary>The cost of each unit of distance; 1 unless given.</summary>
    public double DistanceCost { get; init => field = Require.NotNegative(value, "distanceCost"); } = 1;

    /// <summary>The cost of each minute from departure to the end of a route.</summary>
    public double DurationCost { get; init => field = Require.NotNegative(value, "durationCost"); }

    // Scanning is quicker for the usual few skills, but its cost grows with their square.
    internal bool HasSkillsFor(Stop stop) => stop.Requires.Count == 0
        || (stop.Requires.Count <= 16 ? stop.Requires.All(Skills.Contains) : !stop.Requires.Except(Skills).Any());
}
