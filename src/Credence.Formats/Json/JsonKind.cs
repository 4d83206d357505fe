namespace Credence.Formats;

/// <summary>A kind of JSON object and the keys that it may have.</summary>
/// <param name="Name">The kind, as in "a stop".</param>
/// <param name="Keys">Its keys.</param>
internal sealed record JsonKind(string Name, params string[] Keys)
{
    /// <summary>What people and other tools call some of the keys, which no spelling check would find.</summary>
    private static readonly (string Word, string Key)[] OtherNames =
    [
        ("demand", "delivery"), ("lng", "lon"), ("name", "id"), ("depot", "start"), ("customers", "stops"),
        ("clients", "stops"), ("jobs", "stops"), ("stops", "visits"), ("skills", "requires"), ("prize", "skipPenalty"),
    ];

    public bool Has(string key) => Array.IndexOf(Keys, key) >= 0;

    /// <summary>The message for a key that is not one of these.</summary>
    public string Explain(string key)
    {
        string meant = OtherNames.FirstOrDefault(other => other.Word == key && Has(other.Key)).Key ?? key;
        return $"{Spelling.Quote(key)} is not a key of {Name}; {Spelling.Suggest(meant, Keys)}";
    }
}
