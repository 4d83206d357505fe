namespace Credence.Maps.Geocoding;

/// <summary>Knows the postcodes of a gazetteer, and which addresses lie in them.</summary>
internal sealed class Postcodes
{
    private const double NextDoorMetres = 500;

    private readonly Dictionary<int, string> keysByText;
    private readonly HashSet<string> keys;
    private readonly Neighbours houses;

    /// <param name="gazetteer">The addresses.</param>
    /// <param name="isTown">Rules out a town's name that is tagged as a postcode.</param>
    public Postcodes(Gazetteer gazetteer, Func<string, bool> isTown)
    {
        keysByText = gazetteer.Points.Select(point => point.Postcode).Distinct()
            .ToDictionary(text => text, text => Token.Key(gazetteer.Texts[text]));
        keys = [.. keysByText.Values.Where(key => key.Length > 2 && !isTown(key))];
        houses = new Neighbours(gazetteer.Points, point => point.Postcode != 0);
    }

    public bool Contains(string key) => keys.Contains(key);

    public Evidence EvidenceFor(AddressPoint address, string key)
    {
        if (address.Postcode != 0)
        {
            // "90210-1234" lies in "90210".
            string own = keysByText[address.Postcode];
            return own.StartsWith(key, StringComparison.Ordinal) || key.StartsWith(own, StringComparison.Ordinal)
                ? Evidence.For
                : Evidence.Against;
        }

        return houses.Nearest(address.Point, NextDoorMetres) is { } next && HasIt(next) ? Evidence.For
            : !Contains(key) || houses.AnyInReach(address.Point, HasIt) ? Evidence.None
            : Evidence.Against;

        bool HasIt(AddressPoint house) => keysByText[house.Postcode] == key;
    }
}
