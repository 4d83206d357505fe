using System.Text;
using Credence.Maps.Geocoding;

namespace Credence.Bench.Maps;

/// <summary>Retypes an address with seeded habits: any order and case, no accents, abbreviations and slips.</summary>
internal sealed class Typist(int seed)
{
    private static readonly (string Long, string Short)[] Abbreviations =
    [
        ("strasse", "str."), ("straße", "str."), ("Strasse", "Str."), ("Street", "St"), ("Road", "Rd"),
        ("Avenue", "Ave"), ("náměstí", "nám."), ("Sankt", "St."), ("Saint", "St"), ("platz", "pl."),
    ];

    private readonly Random random = new(seed);

    public string Retype(string street, string number, string postcode, string town)
    {
        street = Chance(0.2) ? Slip(street) : street;
        street = Chance(0.5)
            ? Abbreviations.Aggregate(
                street, (text, each) => text.Replace(each.Long, each.Short, StringComparison.Ordinal))
            : street;
        string area = (Chance(0.5) || town == "" ? $"{postcode} {town}" : town).Trim();
        string house = Chance(0.7) ? $"{street} {number}" : $"{number} {street}";
        string text = $"{house}{(area != "" && Chance(0.7) ? "," : "")} {area}".Trim();
        text = Chance(0.4) ? WithoutAccents(text) : text;
        return Chance(0.3) ? text.ToLowerInvariant() : Chance(0.3) ? text.ToUpperInvariant() : text;
    }

    private bool Chance(double probability) => random.NextDouble() < probability;

    private string WithoutAccents(string text)
    {
        StringBuilder plain = new();
        string spelled = new StringBuilder(text).Replace("ü", "ue").Replace("ä", "ae").ToString();
        foreach (char letter in Chance(0.5) ? spelled : text)
        {
            Letters.Append(plain, letter);
        }

        return plain.ToString();
    }

    /// <summary>Drops, doubles, swaps or mistakes one letter.</summary>
    private string Slip(string word)
    {
        int at = random.Next(1, Math.Max(1, word.Length - 1));
        return word.Length < 6 || !char.IsLetter(word[at]) ? word : random.Next(4) switch
        {
            0 => word.Remove(at, 1),
            1 => word.Insert(at, $"{word[at]}"),
            2 => $"{word[..at]}{word[at + 1]}{word[at]}{word[(at + 2)..]}",
            _ => $"{word[..at]}{(char)('a' + random.Next(26))}{word[(at + 1)..]}",
        };
    }
}
