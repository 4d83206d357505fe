namespace Credence.Formats;

/// <summary>Reads the travel section of a problem file.</summary>
internal static class TravelJsonReader
{
    public static Travel Read(JsonValue value)
    {
        JsonFields fields = new(value, ProblemKeys.Travel);
        Travel usual = Changed(Defaults.Travel, fields);
        return fields["periods"] is not { } periods ? usual : usual with
        {
            Periods = new JsonFields(periods, kind: null).All.ToDictionary(
                period => period.Key,
                period => period.Value.Guard(own => Changed(usual, new JsonFields(own, ProblemKeys.PeriodTravel)))),
        };
    }

    /// <summary>The travel with the given keys replaced. Null puts a key back to its default.</summary>
    private static Travel Changed(Travel travel, JsonFields fields)
    {
        // The two are one setting in two units, so an inherited one must not overrule the one that is given.
        if (fields.Mentions("speed") || fields.Mentions("kmPerHour"))
        {
            travel = travel with { Speed = fields["speed"]?.Number(), KmPerHour = fields["kmPerHour"]?.Number() };
        }

        return travel with
        {
            Locations = fields["locations"]?.Guard(ReadLocations) ?? Inherited("locations").Locations,
            Distance = fields["distance"]?.Guard(ReadMatrix) ?? Inherited("distance").Distance,
            Duration = fields["duration"]?.Guard(ReadMatrix) ?? Inherited("duration").Duration,
            Detour = fields["detour"]?.Number() ?? Inherited("detour").Detour,
            Round = fields["round"]?.Choice(Keywords.Roundings) ?? Inherited("round").Round,
            Spread = fields["spread"]?.Estimate() ?? Inherited("spread").Spread,
        };

        Travel Inherited(string key) => fields.Mentions(key) ? Defaults.Travel : travel;
    }

    private static string[] ReadLocations(JsonValue names) =>
        [.. names.Items(Limits.MatrixPlaces).Select(name => name.Name())];

    private static TravelMatrix ReadMatrix(JsonValue matrix)
    {
        if (matrix.Span.Source.Extracted.TryGetValue(matrix.Span.Start, out var extracted))
        {
            return extracted.Matrix;
        }

        // Every row is counted first, so that no memory is taken for cells that the file does not hold.
        JsonValue[] rows = [.. matrix.Items(Limits.MatrixPlaces)];
        foreach (JsonValue row in rows)
        {
            if (row.Items().Count() is int length && length != rows.Length)
            {
                throw row.Fault(
                    $"the row has {length} values, but the matrix has {rows.Length} rows; give one for each location, "
                    + "with null for no road.");
            }
        }

        using IEnumerator<JsonValue> cells = rows.SelectMany(row => row.Items()).GetEnumerator();
        return new TravelMatrix(rows.Length, (_, _) =>
            cells.MoveNext() && cells.Current is { IsNull: false } cell ? cell.Estimate() : null);
    }
}
