using System.Collections.Concurrent;
using Credence.Maps.Spatial;

namespace Credence.Maps.Geocoding;

/// <summary>What the map says of an address lying in a typed town or postcode.</summary>
internal enum Evidence
{
    Against,

    /// <summary>Nothing speaks against it.</summary>
    None,

    For,
}

/// <summary>Knows the towns and postcodes of a gazetteer, and which addresses lie in them.</summary>
/// <remarks>Many houses have no town or postcode tagged, so boundaries, neighbours and place names must tell.</remarks>
internal sealed class Localities
{
    private const int CityMetres = Town.CityMetres;
    private const double NeighbourMetres = 1500;
    private const double PostcodeNeighbourMetres = 500;

    /// <summary>Smaller places are parts of others, and say nothing against them.</summary>
    private const int LeastSettlementMetres = 4000;

    private readonly Gazetteer gazetteer;
    private readonly ConcurrentDictionary<string, Namesakes> namesakes = [];
    private readonly ILookup<string, int> townsByKey;
    private readonly ILookup<int, string> keysByTown;
    private readonly Dictionary<int, string> townKeys;
    private readonly Dictionary<int, string> postcodeKeys;
    private readonly HashSet<string> cities;
    private readonly HashSet<string> allTowns;
    private readonly HashSet<string> postcodes;
    private readonly Lazy<TypoIndex> typos;
    private readonly RTree settlements;
    private readonly RTree districts;
    private readonly Lazy<RTree> housesWithCity;
    private readonly Lazy<RTree> housesWithPostcode;

    public Localities(Gazetteer gazetteer)
    {
        this.gazetteer = gazetteer;
        (AddressPoint[] points, Town[] towns) = (gazetteer.Points, gazetteer.Towns);
        (string Key, int Town)[] names =
            [.. gazetteer.TownNames.Select(name => (TownKey(name.Text), name.Owner)).Distinct()];
        townsByKey = names.ToLookup(name => name.Key, name => name.Town);
        keysByTown = names.ToLookup(name => name.Town, name => name.Key);
        int[] cityTexts = [.. points.Select(point => point.City).Distinct()];
        townKeys = cityTexts.Union(points.Select(point => point.Suburb)).ToDictionary(text => text, TownKey);
        postcodeKeys = points.Select(point => point.Postcode).Distinct()
            .ToDictionary(text => text, text => Token.Key(gazetteer.Texts[text]));
        cities = [.. cityTexts.Select(text => townKeys[text])];
        allTowns = [.. townKeys.Values.Concat(names.Select(name => name.Key)).Where(key => key.Any(char.IsLetter))];
        postcodes = [.. postcodeKeys.Values.Where(key => key.Length > 2 && !allTowns.Contains(key))];
        typos = new(() => new TypoIndex(allTowns));
        settlements = new RTree(
            Enumerable.Range(0, towns.Length).Where(town => towns[town].Metres >= LeastSettlementMetres),
            town => BoundingBox.Around([towns[town].Centre]));
        districts = new RTree(
            Enumerable.Range(0, towns.Length).Where(town => towns[town].RingCount > 0),
            town => gazetteer.Rings.Skip(towns[town].FirstRing).Take(towns[town].RingCount)
                .Aggregate(BoundingBox.Empty, (box, ring) => box.Union(ring.Box)));
        housesWithCity = new(() => Houses(point => point.City != 0));
        housesWithPostcode = new(() => Houses(point => point.Postcode != 0));

        string TownKey(int text) => new NameKey(Token.Split(gazetteer.Texts[text])).Short;

        RTree Houses(Func<AddressPoint, bool> keep) => new(
            Enumerable.Range(0, points.Length).Where(point => keep(points[point])),
            point => BoundingBox.Around([points[point].Point]));
    }

    public bool IsTown(string key) => allTowns.Contains(key);

    public bool IsPostcode(string key) => postcodes.Contains(key);

    /// <summary>A country or a state, and no town as well.</summary>
    public bool IsRegion(string key) => townsByKey.Contains(key) && !cities.Contains(key)
        && townsByKey[key].All(town => gazetteer.Towns[town].IsRegion);

    /// <summary>The one town that is a letter away; null if there is none, or several.</summary>
    public string? MistypedTown(string key) =>
        key.Length > 3 && typos.Value.Near(key, 1) is [var only] ? only.Key : null;

    public Evidence InTown(AddressPoint address, string key)
    {
        (int[] named, Town[] towns, string[] keys) = namesakes.GetOrAdd(key, FindNamesakes);
        if (IsTagged(address) || towns.Any(town => gazetteer.Encloses(town, address.Point)))
        {
            return Evidence.For;
        }

        if (IsOutside(towns, address.Point))
        {
            return Evidence.Against;
        }

        if (address.City == 0 && Neighbour(housesWithCity, address, NeighbourMetres) is { } next && IsTagged(next))
        {
            return Evidence.For;
        }

        // "Praha 8" is not another city than "Praha".
        string city = townKeys[address.City];
        bool hasOtherCity = keys.Any(cities.Contains)
            && !city.Contains(key, StringComparison.Ordinal) && !key.Contains(city, StringComparison.Ordinal);
        bool isInReach = towns.Any(town => town.Metres > 0 && address.Point.MetresTo(town.Centre) <= town.Metres);
        if (isInReach && named.Contains(NearestSettlement(address.Point)))
        {
            return hasOtherCity ? Evidence.None : Evidence.For;
        }

        bool couldBeAnywhere = towns.Length > 0 && towns.All(town => town.Metres + town.RingCount == 0);
        return !hasOtherCity && (isInReach || couldBeAnywhere || HasHouseNear(housesWithCity, address.Point, IsTagged))
            ? Evidence.None
            : Evidence.Against;

        bool IsTagged(AddressPoint house) => (house.City != 0 && keys.Contains(townKeys[house.City]))
            || (house.Suburb != 0 && keys.Contains(townKeys[house.Suburb]));
    }

    public Evidence InPostcode(AddressPoint address, string key)
    {
        if (address.Postcode != 0)
        {
            // "90210-1234" lies in "90210".
            string own = postcodeKeys[address.Postcode];
            return own.StartsWith(key, StringComparison.Ordinal) || key.StartsWith(own, StringComparison.Ordinal)
                ? Evidence.For
                : Evidence.Against;
        }

        return Neighbour(housesWithPostcode, address, PostcodeNeighbourMetres) is { } next && HasIt(next) ? Evidence.For
            : !IsPostcode(key) || HasHouseNear(housesWithPostcode, address.Point, HasIt) ? Evidence.None
            : Evidence.Against;

        bool HasIt(AddressPoint house) => postcodeKeys[house.Postcode] == key;
    }

    /// <summary>The town in which an address most likely lies; null if the map names none around it.</summary>
    public string? TownOf(AddressPoint address)
    {
        int name = address.City != 0 ? address.City
            : DistrictsAround(address.Point).Where(town => town.IsMunicipality).ToArray() is [_, ..] municipalities
                ? municipalities.MaxBy(town => town.Level).Name
            : NearestSettlement(address.Point) is >= 0 and int nearest && gazetteer.Towns[nearest] is var place
                && address.Point.MetresTo(place.Centre) < NeighbourMetres ? place.Name
            : Neighbour(housesWithCity, address, 2 * NeighbourMetres)?.City ?? address.Suburb;
        return name == 0 ? null : gazetteer.Texts[name];
    }

    /// <summary>A place may have a name in another language that its district lacks, or the other way round.</summary>
    private Namesakes FindNamesakes(string key)
    {
        int[] named =
        [
            .. townsByKey[key].SelectMany(town => townsByKey[keysByTown[town].First()]).Distinct()
                .Where(town => !gazetteer.Towns[town].IsRegion),
        ];
        return new Namesakes(
            named,
            Array.ConvertAll(named, town => gazetteer.Towns[town]),
            [.. named.SelectMany(town => keysByTown[town]).Prepend(key).Distinct()]);
    }

    /// <summary>Whether boundaries show that a point, which none of these towns encloses, lies in another.</summary>
    private bool IsOutside(Town[] towns, Coordinate point)
    {
        // A district of the same name far away is another town, and says nothing.
        if (towns.Any(town => town.RingCount > 0 && gazetteer.Rings[town.FirstRing].Box.MetresTo(point) < CityMetres))
        {
            return true;
        }

        // A city may span several municipalities, but a village lies in one.
        bool isSmall = towns.Any(town => town.Metres > 0) && towns.All(town => town.Metres < CityMetres);
        return DistrictsAround(point).Any(other =>
            (towns.Any(town => town.Level == other.Level) || (isSmall && other.IsMunicipality))
            && !towns.Any(town => town.Metres > 0 && gazetteer.Encloses(other, town.Centre)));
    }

    private int NearestSettlement(Coordinate point) =>
        settlements.Nearest(point, CityMetres, town => gazetteer.Towns[town].Centre);

    private List<Town> DistrictsAround(Coordinate point)
    {
        List<Town> around = [];
        districts.Search(point, 0, town =>
        {
            around.AddRange(gazetteer.Encloses(gazetteer.Towns[town], point) ? [gazetteer.Towns[town]] : []);
            return 0;
        });
        return around;
    }

    private AddressPoint? Neighbour(Lazy<RTree> houses, AddressPoint address, double metres) =>
        houses.Value.Nearest(address.Point, metres, house => gazetteer.Points[house].Point) is >= 0 and int nearest
            ? gazetteer.Points[nearest]
            : null;

    private bool HasHouseNear(Lazy<RTree> houses, Coordinate point, Func<AddressPoint, bool> test)
    {
        bool found = false;
        houses.Value.Search(point, NeighbourMetres, index =>
        {
            AddressPoint house = gazetteer.Points[index];
            found = found || (test(house) && point.MetresTo(house.Point) <= NeighbourMetres);
            return found ? -1 : NeighbourMetres;
        });
        return found;
    }

    /// <summary>The towns of one name, by index and as they are, and all their names.</summary>
    private sealed record Namesakes(int[] Indices, Town[] Towns, string[] Keys);
}
