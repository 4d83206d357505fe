namespace Credence.Formats;

/// <summary>A keyword with what follows it: the rest of its line or, for a section, the rows below.</summary>
internal sealed record VrplibEntry(string Key, TextSpan Line, TextSpan Body)
{
    public bool IsSection => Key.EndsWith("_SECTION", StringComparison.Ordinal);

    public InputException Fault(string reason) => Line.Fault(reason);
}

/// <summary>A VRPLIB or TSPLIB file cut into its entries, which may come in any order.</summary>
internal sealed class VrplibDocument
{
    private readonly Dictionary<string, VrplibEntry> entries = [];

    public VrplibDocument(SourceText source)
    {
        Source = source;
        VrplibEntry? latest = null;
        foreach (TextSpan line in source.Whole.Lines())
        {
            if (latest?.Key == "EOF")
            {
                throw line.Fault($"{Spelling.Quote(line.ToString())} comes after EOF; move it before, or remove it.");
            }

            if (line.StartsWithLetter)
            {
                Close(latest, line.Start);
                latest = Open(line);
            }
            else if (latest?.IsSection != true)
            {
                throw line.Unexpected("in a section; put a heading such as NODE_COORD_SECTION above it");
            }
        }

        Close(latest, source.Whole.End);
    }

    public SourceText Source { get; }

    public VrplibEntry? this[string key] => entries.GetValueOrDefault(key);

    public static bool IdentifiesFormat(TextSpan line) => line.StartsWithLetter
        && KeyOf(line) is "DIMENSION" or "EDGE_WEIGHT_TYPE" or "NODE_COORD_SECTION" or "TYPE";

    /// <summary>The entry for whichever of the keys is given. They say the same thing, so two are refused.</summary>
    public VrplibEntry? OneOf(params string[] keys)
    {
        VrplibEntry[] given = [.. keys.Select(key => this[key]).OfType<VrplibEntry>()];
        return given is [VrplibEntry one, VrplibEntry other, ..]
            ? throw other.Fault($"{other.Key} and {one.Key} give the same values; keep one of the two.")
            : given.FirstOrDefault();
    }

    /// <summary>The fault that a key is needed, at the end of the file since that is where files are cut off.</summary>
    public InputException Missing(string key, string remedy) => Source.Fault(
        Source.Whole.Trimmed().End, "", $"the file ends without {key}; check that it is not cut off, or {remedy}.");

    private static string KeyOf(TextSpan line) => line.SplitAt(": \t"u8).Before.Keyword();

    private VrplibEntry Open(TextSpan line)
    {
        string key = KeyOf(line);
        if (!VrplibKeys.Supported.Contains(key))
        {
            string? nearest = Spelling.Nearest(key, VrplibKeys.Supported);
            throw line.Fault(VrplibKeys.MissingRule(key) is { } rule
                ? $"{key} is not supported, since Credence does not plan with {rule}; remove it to plan without."
                : $"{Spelling.Quote(key)} is not a supported keyword or a number; "
                    + (nearest is null ? "correct it, or remove it to plan without." : $"did you mean {nearest}?"));
        }

        if (key != "COMMENT" && this[key] is { } earlier)
        {
            throw line.Fault($"{key} is already given on line {Source.LineAt(earlier.Line.Start)}; keep one.");
        }

        TextSpan rest = (line with { Start = line.SplitAt(": \t"u8).Before.End }).Trimmed();
        return new VrplibEntry(key, line, rest.Bytes is [(byte)':', ..] ? rest.SplitAt(":"u8).After : rest);
    }

    private void Close(VrplibEntry? entry, int end)
    {
        if (entry is not null)
        {
            entries[entry.Key] = entry.IsSection ? entry with { Body = entry.Body with { End = end } } : entry;
        }
    }
}
