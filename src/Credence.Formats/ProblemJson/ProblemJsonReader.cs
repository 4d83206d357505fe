namespace Credence.Formats;

/// <summary>Reads a problem file. The model checks the values, and its errors are traced back to their lines.</summary>
internal static class ProblemJsonReader
{
    public static Problem Read(SourceText source)
    {
        JsonValue root = JsonSyntax.Root(source);
        return root.Member("stops") is null && root.Member("routes") is not null
            ? throw source.Fault(WrongFile.PlanForProblem)
            : root.Guard(ReadProblem);
    }

    private static Problem ReadProblem(JsonValue root)
    {
        JsonFields fields = new(root, ProblemKeys.Problem);
        IEnumerable<JsonValue> depots = fields.Required("depots", "list where routes begin").Items(Limits.Depots);
        IEnumerable<JsonValue> vehicles = fields.Required("vehicles", "list the fleet").Items(Limits.Stops);
        IEnumerable<JsonValue> stops = fields.Required("stops", "list the visits to make").Items(Limits.Stops);
        return new Problem(
            depots.Select(depot => depot.Guard(ReadDepot)),
            vehicles.Select(vehicle => vehicle.Guard(ReadVehicle)),
            stops.Select(stop => stop.Guard(ReadStop)),
            fields["travel"]?.Guard(TravelJsonReader.Read),
            fields["periods"]?.Items(Limits.Periods).Select(period => period.Name()))
        {
            Name = fields["name"]?.Text(),
            Credibility = fields["credibility"]?.Number() ?? Defaults.Problem.Credibility,
            Objective = fields["objective"]?.Choice(Keywords.Objectives) ?? Defaults.Problem.Objective,
            Ranking = fields["ranking"]?.Choice(Keywords.Rankings) ?? Defaults.Problem.Ranking,
            Beta = fields["beta"]?.Number() ?? Defaults.Problem.Beta,
            DeliveriesKnown =
                fields["deliveriesKnown"]?.Choice(Keywords.Deliveries) ?? Defaults.Problem.DeliveriesKnown,
            Correlation = fields["correlation"]?.Guard(ReadCorrelation) ?? Defaults.Problem.Correlation,
        };
    }

    private static Correlation ReadCorrelation(JsonValue value)
    {
        if (!value.IsObject)
        {
            return Correlation.Overall(Require.Between(value.Number(), 0, 1, ""));
        }

        JsonFields fields = new(value, ProblemKeys.Correlation);
        return new Correlation
        {
            Loads = fields["loads"]?.Number() ?? 0,
            Service = fields["service"]?.Number() ?? 0,
            Traffic = fields["traffic"]?.Number() ?? 0,
        };
    }

    private static Depot ReadDepot(JsonValue depot)
    {
        JsonFields fields = new(depot, ProblemKeys.Depot);
        return new Depot(ReadId(fields), ReadPlace(fields)) { Window = fields["window"]?.Window() ?? default };
    }

    private static VehicleType ReadVehicle(JsonValue vehicle)
    {
        JsonFields fields = new(vehicle, ProblemKeys.Vehicle);
        return new VehicleType(ReadId(fields))
        {
            Count = fields["count"]?.Guard(ReadCount) ?? Defaults.Vehicle.Count,
            Capacity = fields["capacity"]?.Amount() ?? Amount.None,
            Skills = fields["skills"]?.Names() ?? [],
            Start = fields["start"]?.Guard(ReadDepotChoice),
            End = fields["end"]?.Guard(ReadDepotChoice),
            Open = fields["open"]?.Boolean() ?? false,
            Shift = fields["shift"]?.Window() ?? default,
            MaxDuration = fields["maxDuration"]?.Minutes(),
            MaxDistance = fields["maxDistance"]?.Number(),
            FixedCost = fields["fixedCost"]?.Number() ?? Defaults.Vehicle.FixedCost,
            DistanceCost = fields["distanceCost"]?.Number() ?? Defaults.Vehicle.DistanceCost,
            DurationCost = fields["durationCost"]?.Number() ?? Defaults.Vehicle.DurationCost,
        };
    }

    private static Stop ReadStop(JsonValue stop)
    {
        JsonFields fields = new(stop, ProblemKeys.Stop);
        return new Stop(ReadId(fields), ReadPlace(fields))
        {
            Delivery = fields["delivery"]?.Amount() ?? Amount.None,
            Pickup = fields["pickup"]?.Amount() ?? Amount.None,
            Service = fields["service"]?.EstimatedMinutes() ?? default,
            Access = fields["access"]?.EstimatedMinutes() ?? default,
            Window = fields["window"]?.Window() ?? default,
            EarlyPenalty = fields["earlyPenalty"]?.Number(),
            LatePenalty = fields["latePenalty"]?.Number(),
            MaxLate = fields["maxLate"]?.Minutes(),
            SkipPenalty = fields["skipPenalty"]?.Number(),
            Requires = fields["requires"]?.Names() ?? [],
            Periods = fields["period"]?.Guard(ReadPeriodChoice) ?? [],
            Details = fields["details"]?.Texts() ?? [],
        };
    }

    private static string ReadId(JsonFields fields) => fields.Required("id", "give a name for plans to use").Name();

    private static Place ReadPlace(JsonFields fields)
    {
        bool onPlane = (fields["x"] ?? fields["y"]) is not null;
        Place place = (fields["lat"] ?? fields["lon"]) switch
        {
            null => onPlane ? Place.Xy(Coordinate("x"), Coordinate("y")) : Place.ById,
            { } degrees when onPlane => throw degrees.Fault("there are both x, y and lat, lon; keep one pair."),
            _ => Place.LatLon(Coordinate("lat"), Coordinate("lon")),
        };
        return fields["location"] is { } location ? place with { Location = location.Name() } : place;

        double Coordinate(string key) => fields.Required(key, "give both coordinates").Number();
    }

    private static int ReadCount(JsonValue count) => !count.IsText ? count.Integer(least: 0)
        : count.Text() == Keywords.Unlimited ? VehicleType.Unlimited
        : throw count.Unexpected("a count; give a whole number without quotes, or \"unlimited\"");

    private static DepotChoice ReadDepotChoice(JsonValue choice) =>
        choice.IsList ? DepotChoice.OneOf(choice.Names()) : choice.Name();

    private static string[] ReadPeriodChoice(JsonValue choice) => choice.Names() is { Length: > 0 } names
        ? names
        : throw choice.Fault("the list of periods is empty; name one at least, or leave the key out for any period.");
}
