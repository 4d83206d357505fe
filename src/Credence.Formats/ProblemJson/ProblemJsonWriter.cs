namespace Credence.Formats;

/// <summary>Writes a problem file: one depot, vehicle or stop a line, and no defaults.</summary>
internal sealed class ProblemJsonWriter(Problem problem, JsonWriter json)
{
    // On the globe a time is a time of day. On a plane it is often just a number, as in the benchmarks.
    private readonly bool usesClock = problem.Depots[0].Place.Latitude is not null;

    public static void Write(Problem problem, TextWriter output) =>
        JsonWriter.Document(output, json => new ProblemJsonWriter(problem, json).WriteProblem());

    private void WriteProblem()
    {
        Problem usual = Defaults.Problem;
        json.Member("name", problem.Name)
            .Member("credibility", problem.Credibility, unless: usual.Credibility)
            .Choice("objective", Keywords.Objectives, problem.Objective, unless: usual.Objective)
            .Choice("ranking", Keywords.Rankings, problem.Ranking, unless: usual.Ranking)
            .Member("beta", problem.Beta, unless: usual.Beta)
            .Choice("deliveriesKnown", Keywords.Deliveries, problem.DeliveriesKnown, unless: usual.DeliveriesKnown)
            .Correlation("correlation", problem.Correlation)
            .Names("periods", problem.Periods);
        json.Key("depots").Objects(problem.Depots, WriteDepot);
        json.Key("vehicles").Objects(problem.Vehicles, WriteVehicle);
        json.Key("stops").Objects(problem.Stops, WriteStop);
        TravelJsonWriter.Write(json, problem);
    }

    private void WriteDepot(Depot depot) => WritePlace(depot.Id, depot.Place).Window("window", depot.Window, usesClock);

    private void WriteVehicle(VehicleType vehicle)
    {
        VehicleType usual = Defaults.Vehicle;
        bool isUnlimited = vehicle.Count == VehicleType.Unlimited;
        json.Member("id", vehicle.Id)
            .Member("count", isUnlimited ? Keywords.Unlimited : null)
            .Member("count", isUnlimited ? null : vehicle.Count, unless: usual.Count)
            .Amount("capacity", vehicle.Capacity)
            .Names("skills", vehicle.Skills)
            .OneOf("start", Ids(vehicle.Start))
            .OneOf("end", Ids(vehicle.End));
        if (vehicle.Open)
        {
            json.Member("open", true);
        }

        json.Window("shift", vehicle.Shift, usesClock)
            .Member("maxDuration", vehicle.MaxDuration)
            .Member("maxDistance", vehicle.MaxDistance)
            .Member("fixedCost", vehicle.FixedCost, unless: usual.FixedCost)
            .Member("distanceCost", vehicle.DistanceCost, unless: usual.DistanceCost)
            .Member("durationCost", vehicle.DurationCost, unless: usual.DurationCost);
    }

    private void WriteStop(Stop stop) => WritePlace(stop.Id, stop.Place)
        .Amount("delivery", stop.Delivery)
        .Amount("pickup", stop.Pickup)
        .Estimate("service", stop.Service, unless: default)
        .Estimate("access", stop.Access, unless: default)
        .Window("window", stop.Window, usesClock)
        .Member("earlyPenalty", stop.EarlyPenalty)
        .Member("latePenalty", stop.LatePenalty)
        .Member("maxLate", stop.MaxLate)
        .Member("skipPenalty", stop.SkipPenalty)
        .Names("requires", stop.Requires)
        .OneOf("period", stop.Periods)
        .Texts("details", stop.Details);

    private JsonWriter WritePlace(string id, Place place) => json
        .Member("id", id)
        .Member("x", place.X)
        .Member("y", place.Y)
        .Member("lat", place.Latitude)
        .Member("lon", place.Longitude)
        .Member("location", place.Location);

    private static IReadOnlyList<string> Ids(DepotChoice? choice) =>
        choice is null ? [] : choice.Ids.Count == 0 ? [DepotChoice.AnyWord] : choice.Ids;
}
