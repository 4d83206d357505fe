namespace Credence.Formats;

/// <summary>Gathers what the page shows, as the JSON that Scripts/Common/data.js describes.</summary>
internal sealed class ReportData(CheckedPlan plan, MapPlaces places, JsonWriter json)
{
    private readonly Problem problem = plan.Problem;

    public static void Write(
        CheckedPlan plan, WriteOptions options, MapPlaces places, BaseMap? baseMap, TextWriter output)
    {
        // Without estimates every simulated day is the plan itself.
        Simulation? simulation = plan.Problem.HasEstimates ? options.Simulation : null;
        RoadShapes? roads = NamedPoint.FirstOffTheGlobe(plan.Problem) is null ? options.Roads : null;
        JsonWriter.Document(output, json =>
        {
            ReportData data = new(plan, places, json);
            data.WriteProblem();
            data.WriteCost();
            new ReportRoutes(plan, simulation, roads, json).Write();
            data.WriteLeftOutAndViolations();
            json.Key("warnings").Objects(
                options.Warnings, note => json.Member("place", note.Place).Member("message", note.Message));
            json.Member("unplacedOrders", options.UnplacedOrders);
            data.WriteOptional("simulation", simulation, data.WriteSimulation);
            data.WriteOptional("backtest", options.Backtest, each => BacktestJsonWriter.WriteMembers(json, each));
            data.WriteOptional("tiles", baseMap, data.WriteBaseMap);
            if (roads?.Backdrop is { } backdrop)
            {
                ReportBackdrop.Write(backdrop, json);
            }

            if (options.Sweep is { } sweep)
            {
                json.Key("sweep").Objects(sweep.Levels, level => data.WriteLevel(level, sweep));
            }
        });
    }

    private void WriteProblem()
    {
        json.Member("name", problem.Name)
            .Member("credibility", problem.Credibility)
            .Member("serviceLevel", plan.Plan.ServiceLevel)
            .Member("hasEstimates", problem.HasEstimates)
            .Member("hasClockTimes", Display.HasClockTimes(problem))
            .Member("inKilometres", Display.IsInKilometres(problem))
            .Member("onGlobe", places.OnGlobe);
        json.Key("dimensions").Names(problem.Dimensions);
        json.Key("periods").Names(problem.Periods);
        json.Key("depots").Objects(problem.Depots, depot => WritePlace(depot.Id, depot.Place, depot.Window));
        json.Key("stops").Objects(problem.Stops, WriteStop);
    }

    private void WritePlace(string id, Place place, TimeWindow window)
    {
        json.Member("id", id).Member("from", window.From).Member("to", window.To);
        if (places.Of(place) is { } point)
        {
            json.Key("at").List(Layout.Inline, point, coordinate => json.Value(coordinate));
        }
    }

    private void WriteStop(Stop stop)
    {
        WritePlace(stop.Id, stop.Place, stop.Window);
        WriteAmount("delivery", stop.Delivery);
        WriteAmount("pickup", stop.Pickup);
        if (stop.Details.Count > 0)
        {
            // As pairs, since a script would put an object's keys in another order.
            json.Key("details").List(Layout.Inline, stop.Details, detail => json.Names([detail.Key, detail.Value]));
        }
    }

    private void WriteAmount(string key, Amount amount)
    {
        if (amount.Dimensions.Any(name => amount[name]?.High > 0))
        {
            json.Key(key).List(Layout.Inline, problem.Dimensions, name => json.Estimate(Shown(amount[name] ?? 0)));
        }
    }

    /// <summary>A whole distribution is shown by the planner's figure, and the range of nine days in ten.</summary>
    private static Estimate Shown(Estimate load) => load.Curve is null
        ? load
        : new(Math.Min(load.At(0.05), load.Nominal), load.Nominal, Math.Max(load.At(0.95), load.Nominal));

    private void WriteCost() => json.Member("cost", plan.Cost.Total).Key("costParts").Object(Layout.Inline, () => json
        .Member("vehicles", plan.Cost.Fixed, unless: 0)
        .Member("distance", plan.Cost.Distance, unless: 0)
        .Member("time", plan.Cost.Duration, unless: 0)
        .Member("early visits", plan.Cost.Early, unless: 0)
        .Member("late visits", plan.Cost.Late, unless: 0)
        .Member("stops skipped", plan.Cost.Skipped, unless: 0));

    private void WriteLeftOutAndViolations()
    {
        json.Key("leftOut").Objects(plan.Unassigned, entry => json
            .Member("stop", problem.FindStop(entry.Stop.Id))
            .Member("required", entry.Stop.SkipPenalty is null)
            .Member("impossible", entry.IsImpossible)
            .Member("message", entry.Message));

        // The page numbers only the routes that can be driven.
        Dictionary<int, int?> numbers =
            plan.Routes.Index().ToDictionary(each => each.Item.Position, each => (int?)each.Index + 1);
        json.Key("violations").Objects(plan.Violations, violation => json
            .Member("route", numbers.GetValueOrDefault(violation.Route))
            .Member("message", violation.Message));
    }

    private void WriteSimulation(Simulation simulation) => json
        .Member("days", simulation.Options.Runs)
        .Member("caveat", Display.ExactTimes(problem))
        .Member("expectedCost", simulation.ExpectedCost.Value)
        .Member("costP95", simulation.CostP95);

    private void WriteBaseMap(BaseMap baseMap) => json
        .Member("address", baseMap.Address)
        .Member("credit", baseMap.Credit)
        .Member("isOpenStreetMap", baseMap.IsOpenStreetMap);

    private void WriteLevel(SweepLevel level, Sweep sweep) => json
        .Member("credibility", level.Credibility)
        .Member("recommended", level == sweep.Recommended)
        .Member("vehicles", level.Vehicles)
        .Member("plannedCost", level.Plan.Cost.Total)
        .Member("expectedCost", level.Simulation.ExpectedCost.Value)
        .Member("extraTrip", level.Simulation.FailureRate.Value)
        .Member("onTime", level.Simulation.OnTimeRate.Value)
        .Member("leftOut", level.Plan.RequiredLeftOut);

    private void WriteOptional<T>(string key, T? value, Action<T> members)
        where T : class
    {
        if (value is not null)
        {
            json.Key(key).Object(Layout.Inline, () => members(value));
        }
    }
}
