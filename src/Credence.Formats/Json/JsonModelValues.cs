namespace Credence.Formats;

/// <summary>Reads the model's small values from JSON: estimates, amounts, times and names.</summary>
internal static class JsonModelValues
{
    public static readonly JsonKind Distribution = new("a distribution", "planned", "quantiles");

    // Nearly every cell of a matrix is a plain, valid number, which needs no guard.
    public static Estimate Estimate(this JsonValue value) =>
        value.Span.AsNumber() is >= 0 and double plain && plain <= Limits.Number
            ? plain
            : value.Guard(each => EstimateOf(each, part => part.Number()));

    public static Estimate EstimatedMinutes(this JsonValue value) => value.Guard(each => EstimateOf(each, Minutes));

    public static Amount Amount(this JsonValue value) => value.IsObject && !IsDistribution(value)
        ? Credence.Amount.Of(new JsonFields(value, kind: null).All.Select(part => string.IsNullOrWhiteSpace(part.Key)
            ? throw value.Fault("a dimension has no name; give one such as \"kg\".")
            : (part.Key, part.Value.Estimate())))
        : value.Estimate();

    public static double Minutes(this JsonValue value) => value.IsNumber
        ? value.Number()
        : (value.IsText ? ClockTime.Parse(value.Text()) : null)
            ?? throw value.Unexpected("a time; give minutes as a number, or \"HH:MM\" as in \"08:30\" or \"25:15\"");

    public static TimeWindow Window(this JsonValue value) => value.Guard(window =>
        window.IsList && window.Items().Take(3).ToArray() is [JsonValue from, JsonValue to]
            ? new TimeWindow(from.IsNull ? null : from.Minutes(), to.IsNull ? null : to.Minutes())
            : throw window.Unexpected(
                "a span of time; give [from, to] as in [\"08:00\", \"12:00\"], with null for no bound"));

    /// <summary>A list of names, or one name on its own.</summary>
    public static string[] Names(this JsonValue value) =>
        value.IsList ? [.. value.Items().Select(item => item.Name())] : [value.Name()];

    /// <summary>Texts by name, in the file's order. A number stands for its digits.</summary>
    public static OrderedDictionary<string, string> Texts(this JsonValue value) => new(
        from entry in new JsonFields(value, kind: null).All
        where !entry.Value.IsNull
        select KeyValuePair.Create(entry.Key, entry.Value.IsNumber ? entry.Value.Name() : entry.Value.Text()));

    public static T Choice<T>(this JsonValue value, Choices<T> choices) where T : struct, Enum =>
        value.Guard(word => choices.Parse(word.IsText ? word.Text() : word.ToString()));

    /// <summary>The items of a list, which is refused before any is built if there are too many.</summary>
    public static IEnumerable<JsonValue> Items(this JsonValue list, int most) => list.Guard(each =>
    {
        ProblemValidation.RequireCount(each.Items().Count(), 0, most, "");
        return each.Items();
    });

    /// <summary>A dimension may be called "quantiles" too, but its value is no list of lists.</summary>
    private static bool IsDistribution(JsonValue value) =>
        value.Member("quantiles") is { IsList: true } points && points.Items().Take(1).Any(point => point.IsList);

    private static Estimate DistributionOf(JsonValue value, Func<JsonValue, double> number)
    {
        JsonFields fields = new(value, Distribution);
        IEnumerable<(double, double)> points = fields.Required("quantiles", "list its points").Items().Select(point =>
            point.IsList && point.Items().Take(3).ToArray() is [JsonValue probability, JsonValue quantile]
                ? (probability.Number(), number(quantile))
                : throw point.Unexpected("a point; give [probability, value], as in [0.95, 130]"));
        double? planned = fields["planned"] is { } figure ? number(figure) : null;
        return Credence.Estimate.Of(new QuantileCurve(points, planned));
    }

    private static Estimate EstimateOf(JsonValue value, Func<JsonValue, double> number) =>
        !value.IsList && !value.IsObject ? number(value)
        : value.IsObject && value.Member("quantiles") is not null ? DistributionOf(value, number)
        : value.IsList && value.Items().Take(4).ToArray() is [JsonValue low, JsonValue likely, JsonValue high]
            ? new Estimate(number(low), number(likely), number(high))
            : throw value.Unexpected("an estimate; give one number, or [low, likely, high]");
}
