namespace Credence.Maps.Profiles;

/// <summary>Which rules go with which profile.</summary>
internal static class RuleBook
{
    public static VehicleRules For(RoadProfile profile) => profile.Name == RoadProfile.Bike.Name
        ? new BikeRules(profile)
        : new MotorRules(profile, isTruck: profile.Name == RoadProfile.Truck.Name);
}
