using Credence.Maps.Pbf;

namespace Credence.Maps.Profiles;

/// <summary>The rules for bicycles. A laden one is pushed along a footway, but not carried up steps.</summary>
internal sealed class BikeRules(RoadProfile profile) : VehicleRules(profile, "bicycle", "vehicle", "access")
{
    private const double RidingKmPerHour = 16;
    private const double SlowKmPerHour = 10;
    private const double PushingKmPerHour = 4.5;

    public override double UTurnSeconds => 5;

    protected override double SharpTurnSeconds => 4;

    protected override WayUse? Street(string highway, Tags way)
    {
        bool isAdmitted = Stated(way, "bicycle") > Access.Closed;
        double? usual = highway switch
        {
            _ when way.Has("motorroad") && !isAdmitted => null,
            "motorway" or "motorway_link" or "busway" => isAdmitted ? RidingKmPerHour : null,
            "footway" or "pedestrian" or "bridleway" => isAdmitted ? SlowKmPerHour : PushingKmPerHour,
            "path" when way["sac_scale"] is not (null or "hiking") && !isAdmitted => null,
            "path" or "track" => way["bicycle"] == "designated" || way["surface"] is "asphalt" or "paved"
                ? RidingKmPerHour
                : SlowKmPerHour,
            "cycleway" or "trunk" or "trunk_link" or "primary" or "primary_link" or "secondary" or "secondary_link"
                or "tertiary" or "tertiary_link" or "unclassified" or "residential" or "road" or "service" =>
                RidingKmPerHour,
            "living_street" => SlowKmPerHour,
            _ => null,
        };
        if (usual is not { } speed)
        {
            return null;
        }

        speed = Math.Min(speed, Measures.KmPerHour(way["maxspeed"]) ?? speed);
        speed = way["bicycle"] == "dismount" ? PushingKmPerHour : IsRough(way) ? Math.Min(speed, SlowKmPerHour) : speed;
        return new WayUse(new Passage(Access.Open, speed), new Passage(Access.Open, speed))
        {
            Reluctance = highway is "trunk" or "trunk_link" ? 2 : highway == "primary" ? 1.2 : 1,
            Stopping = way["tunnel"] == "yes" ? Stopping.Unlikely : Stopping.Possible,
        };
    }

    protected override bool Passes(string barrier, Tags node) => barrier is not ("wall" or "fence" or "hedge" or "stile"
        or "turnstile" or "full-height_turnstile" or "kissing_gate" or "retaining_wall" or "ditch");

    protected override (bool Forward, bool Backward) Directions(Tags way) =>
        way["oneway:bicycle"] is null && (HasContraflow(way["cycleway"]) || HasContraflow(way["cycleway:left"])
            || HasContraflow(way["cycleway:right"]) || way["cycleway:left:oneway"] is "-1" or "no"
            || way["cycleway:right:oneway"] is "-1" or "no")
            ? (true, true)
            : base.Directions(way);

    private static bool HasContraflow(string? lane) => lane?.StartsWith("opposite", StringComparison.Ordinal) == true;
}
