using Credence.Maps.Pbf;

namespace Credence.Maps.Profiles;

/// <summary>The rules for cars and trucks.</summary>
internal sealed class MotorRules(RoadProfile profile, bool isTruck) : VehicleRules(
    profile,
    isTruck
        ? ["hgv", "motorcar", "motor_vehicle", "vehicle", "access"]
        : ["motorcar", "motor_vehicle", "vehicle", "access"])
{
    /// <summary>Bends, crossings and other traffic keep the mean speed below the limit.</summary>
    private const double ShareOfLimit = 0.8;

    private const double CrawlKmPerHour = 10;
    private const double RoughKmPerHour = 30;
    private const double TruckKmPerHour = 80;

    public override double UTurnSeconds => isTruck ? 60 : 20;

    protected override double SharpTurnSeconds => isTruck ? 14 : 8;

    protected override WayUse? Street(string highway, Tags way)
    {
        // Nobody's route leads through a private driveway, and its door is served from the street.
        if ((UsualSpeed(highway) ?? SpeedIfAdmitted(highway, way)) is not { } usual
            || way["service"] == "emergency_access"
            || (highway == "service" && way["access"] == "private" && StatedForVehicle(way) is null))
        {
            return null;
        }

        return new WayUse(Towards("maxspeed:forward"), Towards("maxspeed:backward"))
        {
            Reluctance = way["service"] is "parking_aisle" or "driveway" or "drive-through" or "alley" ? 2
                : isTruck && highway is "residential" or "living_street" or "service" or "track" ? 1.5
                : 1,
            Stopping = highway is "motorway" or "motorway_link" || way["tunnel"] == "yes"
                ? Stopping.Unlikely
                : Stopping.Possible,
        };

        Passage Towards(string key)
        {
            string? limit = (isTruck ? way["maxspeed:hgv"] : null) ?? First(way, key, "maxspeed");
            double speed = Measures.KmPerHour(limit) * ShareOfLimit ?? (limit == "none" ? Math.Max(usual, 110) : usual);
            speed = IsRough(way) ? Math.Min(speed, RoughKmPerHour) : speed;
            return new Passage(Access.Open, isTruck ? Math.Min(speed * 0.9, TruckKmPerHour) : speed);
        }
    }

    protected override bool Passes(string barrier, Tags node) => barrier switch
    {
        "gate" or "lift_gate" or "swing_gate" or "sliding_gate" or "bump_gate" or "hampshire_gate" or "toll_booth"
            or "border_control" or "checkpoint" or "cattle_grid" or "entrance" or "height_restrictor" or "sally_port"
            or "arch" or "no" => true,
        "kerb" => node["kerb"] != "raised",
        "bollard" => node["bollard"] == "rising" && Stated(node, "access") is not null,
        _ => false,
    };

    /// <summary>The mean speed in km/h where no limit is tagged.</summary>
    private static double? UsualSpeed(string highway) => highway switch
    {
        "motorway" => 95,
        "trunk" => 80,
        "primary" => 65,
        "secondary" => 55,
        "tertiary" => 40,
        "motorway_link" => 45,
        "trunk_link" => 40,
        "primary_link" or "secondary_link" => 30,
        "tertiary_link" or "unclassified" or "residential" or "road" => 25,
        "service" => 15,
        "living_street" => CrawlKmPerHour,
        _ => null,
    };

    /// <summary>Ways that are not for motor traffic, unless a tag lets it in.</summary>
    private double? SpeedIfAdmitted(string highway, Tags way) => highway switch
    {
        "track" => StatedForVehicle(way) ?? Stated(way, "access"),
        "pedestrian" when way["access"] is "delivery" or "destination" => Access.Destination,
        "pedestrian" or "footway" or "path" or "cycleway" or "bridleway" or "busway" => StatedForVehicle(way),
        _ => null,
    } is Access.Open or Access.Destination ? CrawlKmPerHour : null;
}
