namespace Credence.Formats;

/// <summary>Writes the model's small values as members of an object, and leaves out those that say nothing.</summary>
internal static class JsonModelMembers
{
    public static JsonWriter Choice<T>(this JsonWriter json, string key, Choices<T> choices, T value, T unless)
        where T : struct, Enum => value.Equals(unless) ? json : json.Member(key, choices[value]);

    public static JsonWriter Estimate(this JsonWriter json, string key, Estimate value, Estimate unless) =>
        value == unless ? json : json.Key(key).Estimate(value);

    public static JsonWriter Estimate(this JsonWriter json, Estimate? value) => value switch
    {
        { Curve: { } curve } => json.Object(Layout.Inline, () => json
            .Member("planned", curve.Planned)
            .Key("quantiles")
            .List(Layout.Inline, curve.Points, point => json.Numbers([point.Probability, point.Value]))),
        { IsExact: false } range => json.Numbers([range.Low, range.Likely, range.High]),
        _ => json.Value(value?.Likely),
    };

    public static JsonWriter Correlation(this JsonWriter json, string key, Correlation value) =>
        value.AsOverall is not null || value == new Correlation()
            ? json.Member(key, value.AsOverall)
            : json.Key(key).Object(Layout.Inline, () => json
                .Member("loads", value.Loads, unless: 0)
                .Member("service", value.Service, unless: 0)
                .Member("traffic", value.Traffic, unless: 0));

    public static JsonWriter Amount(this JsonWriter json, string key, Amount amount) =>
        json.ByDimension(key, [.. amount.Dimensions], (dimension, _) => json.Estimate(amount[dimension]));

    /// <summary>One value for a plain amount, or else an object with one for each dimension.</summary>
    public static JsonWriter ByDimension(
        this JsonWriter json, string key, IReadOnlyList<string> dimensions, Action<string, int> write)
    {
        if (dimensions is [""])
        {
            json.Key(key);
            write("", 0);
        }
        else if (dimensions.Count > 0)
        {
            json.Key(key).Object(Layout.Inline, () =>
            {
                foreach ((int index, string dimension) in dimensions.Index())
                {
                    json.Key(dimension);
                    write(dimension, index);
                }
            });
        }

        return json;
    }

    public static JsonWriter Window(this JsonWriter json, string key, TimeWindow window, bool usesClock) =>
        window == default ? json : json.Key(key).List(Layout.Inline, [window.From, window.To], bound => _ =
            usesClock && bound is { } minutes && ClockTime.Format(minutes) is { } clock
                ? json.Value(clock)
                : json.Value(bound));

    public static JsonWriter Names(this JsonWriter json, string key, IReadOnlyList<string> names) =>
        names.Count == 0 ? json : json.Key(key).Names(names);

    public static JsonWriter Names(this JsonWriter json, IReadOnlyList<string> names) =>
        json.List(Layout.Inline, names, name => json.Value(name));

    /// <summary>Names to choose from, where one alone needs no list.</summary>
    public static JsonWriter OneOf(this JsonWriter json, string key, IReadOnlyList<string> names) =>
        names is [string only] ? json.Member(key, only) : json.Names(key, names);

    public static JsonWriter Texts(this JsonWriter json, string key, IReadOnlyDictionary<string, string> texts) =>
        texts.Count == 0 ? json : json.Key(key).Object(Layout.Inline, () =>
        {
            foreach ((string name, string text) in texts)
            {
                json.Member(name, text);
            }
        });

    private static JsonWriter Numbers(this JsonWriter json, double[] numbers) =>
        json.List(Layout.Inline, numbers, number => json.Value(number));
}
