namespace Credence.Formats;

/// <summary>Writes a plan as GeoJSON after RFC 7946: a line for each route, and a point for each place.</summary>
internal static class GeoJsonWriter
{
    public static void Write(CheckedPlan plan, WriteOptions options, TextWriter output)
    {
        JsonWriter json = new(output);
        json.Object(Layout.Lines, () => json
            .Member("type", "FeatureCollection")
            .Key("features").Objects(Features(json, plan, options), write => write()));
        output.WriteLine();
    }

    private static IEnumerable<Action> Features(JsonWriter json, CheckedPlan plan, WriteOptions options)
    {
        RouteRow[] routes = RouteRow.AllOf(plan, options.Simulation);
        ColumnSet<RouteRow> routeTable = RouteRow.Columns(plan.Problem);
        routeTable.Add("Type", _ => "route");
        foreach (RouteRow row in routes)
        {
            IReadOnlyList<IReadOnlyList<GeoPoint>> legs = (options.Roads ?? RoadShapes.None).LegsOf(row.Route);
            GeoPoint[] line = [.. legs.SelectMany((leg, index) => leg.Skip(index == 0 ? 0 : 1))];
            yield return () => WriteFeature(json, routeTable, row, () => WriteLine(json, Antimeridian.Split(line)));
        }

        ColumnSet<TimetableRow> timetable = TimetableColumns.Of(plan.Problem, options.Simulation is not null);
        IEnumerable<TimetableRow> places = plan.Problem.Depots
            .Select(depot => new TimetableRow("depot", depot.Id, depot.Place))
            .Concat(routes.SelectMany(TimetableRow.Along).Where(place => place.Visit is not null))
            .Concat(TimetableRow.LeftOut(plan));
        foreach (TimetableRow place in places)
        {
            GeoPoint point = NamedPoint.Of(place.Id, place.Place).Point;
            yield return () => WriteFeature(json, timetable, place, () => WritePoint(Begin(json, "Point"), point));
        }
    }

    private static void WriteFeature<TRow>(JsonWriter json, ColumnSet<TRow> table, TRow row, Action geometry) => json
        .Member("type", "Feature")
        .Key("properties").Object(Layout.Inline, () => WriteProperties(json, table, row))
        .Key("geometry").Object(Layout.Inline, geometry);

    private static void WriteProperties<TRow>(JsonWriter json, ColumnSet<TRow> table, TRow row)
    {
        foreach (TableColumn<TRow> column in table.Columns.Where(column => column.Kind != ColumnKind.Coordinate))
        {
            _ = column.Cell(row) switch
            {
                double time when column.Kind == ColumnKind.Clock =>
                    json.Member(column.Header, CellText.Of(time, column.Kind)),
                double number => json.Member(column.Header, number),
                var text => json.Member(column.Header, text as string),
            };
        }
    }

    private static void WriteLine(JsonWriter json, List<List<GeoPoint>> parts)
    {
        if (parts is [var only])
        {
            WritePoints(Begin(json, "LineString"), only);
        }
        else
        {
            Begin(json, "MultiLineString").List(Layout.Inline, parts, part => WritePoints(json, part));
        }
    }

    private static JsonWriter Begin(JsonWriter json, string geometry) =>
        json.Member("type", geometry).Key("coordinates");

    private static void WritePoints(JsonWriter json, List<GeoPoint> points) =>
        json.List(Layout.Inline, points, point => WritePoint(json, point));

    private static void WritePoint(JsonWriter json, GeoPoint point) =>
        json.List(Layout.Inline, [point.Longitude, point.Latitude], degrees => json.Value(degrees));
}
