using Credence.Maps.Pbf;

namespace Credence.Maps.Profiles;

/// <summary>What OpenStreetMap's tags mean for one vehicle. This part is common to all kinds.</summary>
/// <param name="profile">The vehicle's size.</param>
/// <param name="modes">The access keys that cover it, the most specific first and "access" last.</param>
internal abstract class VehicleRules(RoadProfile profile, params string[] modes)
{
    /// <summary>
    /// For a ferry that states no duration. It is slow, since it must cover waiting and boarding too.
    /// </summary>
    private const double FerryKmPerHour = 5;

    private readonly string[][] keysByDirection =
    [
        [.. modes.SelectMany(mode => new[] { $"{mode}:forward", mode })],
        [.. modes.SelectMany(mode => new[] { $"{mode}:backward", mode })],
    ];

    private readonly string[] onewayKeys = [.. modes.Select(mode => $"oneway:{mode}"), "oneway"];

    /// <summary>The mean wait at traffic signals.</summary>
    public static double SignalSeconds => 5;

    /// <summary>Turning round where the street goes no further.</summary>
    public abstract double UTurnSeconds { get; }

    /// <summary>The time lost in the sharpest turn at a junction. A right angle costs half of it.</summary>
    protected abstract double SharpTurnSeconds { get; }

    /// <summary>The same for both sides, since an extract does not say on which side its country drives.</summary>
    public double TurnSeconds(double radians) => SharpTurnSeconds * (1 - Math.Cos(radians)) / 2;

    /// <returns>Null if the vehicle cannot use the way at all.</returns>
    public WayUse? Use(Tags way)
    {
        WayUse? use = way["route"] is "ferry" or "shuttle_train" ? Ferry(way)
            : way["highway"] is { } highway && !way.Has("area") && !way.Has("impassable")
                && way["smoothness"] != "impassable" ? Street(highway, way)
            : null;
        if (use is null)
        {
            return null;
        }

        (bool forward, bool backward) = Directions(way);
        Access size = BySize(way);
        use = use with { Forward = Limited(use.Forward, forward, 0), Backward = Limited(use.Backward, backward, 1) };
        return use.Forward.Access == Access.Closed && use.Backward.Access == Access.Closed ? null : use;

        Passage Limited(Passage passage, bool isAllowed, int direction) => passage with
        {
            Access = isAllowed ? Least(size, Stated(way, keysByDirection[direction]) ?? passage.Access) : Access.Closed,
        };
    }

    public Access AtBarrier(Tags node) => node["barrier"] is not { } barrier ? Access.Open : Least(
        node["locked"] == "yes" ? Least(BySize(node), Access.Destination) : BySize(node),
        StatedForVehicle(node) ?? (Passes(barrier, node) ? Stated(node, modes) ?? Access.Open : AtObstacle(node)));

    /// <summary>Such as "no_left_turn"; null if the relation does not bind this vehicle at all hours.</summary>
    public string? Restriction(Tags relation)
    {
        string[] exempt = relation["except"]?.Split(';', StringSplitOptions.TrimEntries) ?? [];
        string[] own = [.. modes.Where(mode => mode != "motorcar" || mode == modes[0])];
        return own.Select(mode => relation[$"restriction:{mode}"]).FirstOrDefault(value => value is not null)
            ?? (own.Intersect(exempt).Any() || !own.Select(mode => $"restriction:{mode}").Append("restriction")
                .Contains(relation["type"]) ? null : relation["restriction"]);
    }

    /// <summary>The use of a highway as if no sign closed it or made it one-way; null if it is unfit.</summary>
    protected abstract WayUse? Street(string highway, Tags way);

    /// <summary>Whether the vehicle gets past such a barrier where no tag says.</summary>
    protected abstract bool Passes(string barrier, Tags node);

    /// <summary>Whether the vehicle may go along the way, and against it.</summary>
    protected virtual (bool Forward, bool Backward) Directions(Tags way) => First(way, onewayKeys) switch
    {
        "yes" or "true" or "1" => (true, false),
        "-1" or "reverse" => (false, true),

        // Its direction changes with the hour.
        "reversible" => (false, false),
        null when way["junction"] is "roundabout" or "circular" || way["highway"] == "motorway" => (true, false),
        _ => (true, true),
    };

    /// <summary>
    /// What the tags say of this kind of vehicle in particular. "access=yes" lets no car onto a path.
    /// </summary>
    protected Access? StatedForVehicle(Tags tags) => Stated(tags, modes.AsSpan(..^1));

    protected static Access? Stated(Tags tags, params ReadOnlySpan<string> keys)
    {
        foreach (string key in keys)
        {
            if (tags[key]?.Split(';', StringSplitOptions.TrimEntries).Max(Meaning) is { } access)
            {
                return access;
            }
        }

        return null;
    }

    protected static string? First(Tags tags, params ReadOnlySpan<string> keys)
    {
        foreach (string key in keys)
        {
            if (tags[key] is { } value)
            {
                return value;
            }
        }

        return null;
    }

    protected static bool IsRough(Tags way) => way["surface"] is "unpaved" or "gravel" or "dirt" or "earth" or "ground"
        or "grass" or "sand" or "mud" or "pebblestone" or "cobblestone" or "unhewn_cobblestone" or "rock";

    private static Access Least(Access one, Access other) => one < other ? one : other;

    private static Access? Meaning(string value) => value switch
    {
        "yes" or "designated" or "permissive" or "official" or "dismount" => Access.Open,
        "destination" or "delivery" or "customers" or "private" or "residents" or "permit" or "discouraged"
            or "use_sidepath" => Access.Destination,
        "no" or "agricultural" or "forestry" or "emergency" or "military" or "psv" or "bus" => Access.Closed,
        _ => null,
    };

    /// <summary>
    /// "access=yes" on a bollard is about those who fit past it, but one that names a right can be lowered.
    /// </summary>
    private static Access AtObstacle(Tags node) =>
        node["access"] is "destination" or "delivery" ? Access.Destination : Access.Closed;

    private WayUse? Ferry(Tags way)
    {
        // One that names its passengers, and not this vehicle, does not carry it.
        bool carries = StatedForVehicle(way) is not null || modes[0] == "bicycle" || way["highway"] is not null
            || (way["ferry"] is not ("footway" or "path") && way["foot"] is null or "no" && !way.Has("bicycle"));
        Passage passage = new(Access.Open, FerryKmPerHour);
        double? seconds = Measures.Seconds(way["duration"]);
        return carries ? new WayUse(passage, passage) { Seconds = seconds, Stopping = Stopping.Impossible } : null;
    }

    private Access BySize(Tags tags)
    {
        bool isTruck = modes[0] == "hgv";
        if (Measures.Metres(tags["maxheight"]) < profile.HeightMetres
            || Measures.Metres(tags["maxheight:physical"]) < profile.HeightMetres
            || Measures.Metres(First(tags, "maxwidth:physical", "maxwidth")) < profile.WidthMetres
            || Measures.Metres(tags["maxlength"]) < profile.LengthMetres
            || Measures.Tonnes(tags["maxaxleload"]) < profile.WeightTonnes / 2)
        {
            return Access.Closed;
        }

        string? weight = (isTruck ? First(tags, "maxweight:hgv", "maxweightrating:hgv") : null)
            ?? First(tags, "maxweight", "maxweightrating");
        return !(Measures.Tonnes(weight) < profile.WeightTonnes) ? Access.Open
            : First(tags, "maxweight:conditional", "maxweightrating:hgv:conditional", "maxweightrating:conditional")
                ?.Split('@', StringSplitOptions.TrimEntries) is ["none" or "no", string when]
                && when.Trim('(', ')') is "destination" or "delivery" ? Access.Destination
            : Access.Closed;
    }
}
