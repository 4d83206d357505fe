namespace Credence.Formats;

/// <summary>The keys of one JSON object, none unknown or repeated. A key set to null counts as left out.</summary>
internal sealed class JsonFields
{
    private readonly JsonValue owner;
    private readonly Dictionary<string, JsonValue> values = [];

    /// <param name="owner">The object.</param>
    /// <param name="kind">The keys that it may have; null where keys are the user's names.</param>
    public JsonFields(JsonValue owner, JsonKind? kind)
    {
        this.owner = owner;
        foreach ((string key, JsonValue value) in owner.Members())
        {
            if (kind?.Has(key) == false)
            {
                throw value.Fault(kind.Explain(key));
            }

            if (!values.TryAdd(key, value))
            {
                int line = owner.Span.Source.LineAt(values[key].Span.Start);
                throw value.Fault($"{Spelling.Quote(key)} is already given on line {line}; keep one of the two.");
            }
        }
    }

    /// <summary>Every key with its value, in the file's order.</summary>
    public IEnumerable<KeyValuePair<string, JsonValue>> All => values;

    public JsonValue? this[string key] => values.TryGetValue(key, out JsonValue value) && !value.IsNull ? value : null;

    /// <summary>Whether the key stands in the object, if only with null.</summary>
    public bool Mentions(string key) => values.ContainsKey(key);

    public JsonValue Required(string key, string remedy) =>
        this[key] ?? throw owner.Fault($"\"{key}\" is missing; {remedy}.");
}
