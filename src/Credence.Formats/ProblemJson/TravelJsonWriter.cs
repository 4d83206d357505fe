namespace Credence.Formats;

/// <summary>Writes the travel section: the keys that differ from the defaults and, by period, from the usual.</summary>
internal static class TravelJsonWriter
{
    private delegate void Change(JsonWriter json);

    public static void Write(JsonWriter json, Problem problem)
    {
        Travel usual = problem.Travel;
        List<Change> changes = [.. Changes(Defaults.Travel, usual)];
        if (usual.Periods.Count > 0)
        {
            changes.Add(json => json.Key("periods").Object(Layout.Lines, () =>
            {
                foreach (string period in problem.Periods.Where(usual.Periods.ContainsKey))
                {
                    WriteObject(json, period, usual.Periods[period], [.. Changes(usual, usual.Periods[period])]);
                }
            }));
        }

        if (changes.Count > 0)
        {
            WriteObject(json, "travel", usual, changes);
        }
    }

    private static void WriteObject(JsonWriter json, string key, Travel travel, List<Change> changes) =>
        json.Key(key).Object(
            travel.Distance is null && travel.Periods.Count == 0 ? Layout.Inline : Layout.Lines,
            () => changes.ForEach(change => change(json)));

    private static IEnumerable<Change> Changes(Travel from, Travel to)
    {
        // Either key replaces both, and null alone clears both.
        if ((from.Speed, from.KmPerHour) != (to.Speed, to.KmPerHour))
        {
            yield return (to.Speed ?? to.KmPerHour) is null
                ? json => json.Key("speed").Null()
                : json => json.Member("speed", to.Speed).Member("kmPerHour", to.KmPerHour);
        }

        if (from.Detour != to.Detour)
        {
            yield return json => json.Member("detour", to.Detour);
        }

        if (from.Round != to.Round)
        {
            yield return json => json.Member("round", Keywords.Roundings[to.Round]);
        }

        if (from.Spread != to.Spread)
        {
            yield return json => json.Key("spread").Estimate(to.Spread);
        }

        if (!from.Locations.SequenceEqual(to.Locations))
        {
            yield return json => json.Key("locations").Names(to.Locations);
        }

        if (from.Distance != to.Distance)
        {
            yield return json => WriteMatrix(json.Key("distance"), to.Distance);
        }

        if (from.Duration != to.Duration)
        {
            yield return json => WriteMatrix(json.Key("duration"), to.Duration);
        }
    }

    private static JsonWriter WriteMatrix(JsonWriter json, TravelMatrix? matrix) => matrix is null
        ? json.Null()
        : json.List(Layout.Lines, Enumerable.Range(0, matrix.Size), from =>
            json.List(Layout.Inline, Enumerable.Range(0, matrix.Size), to => json.Estimate(matrix[from, to])));
}
