using System.Collections.Concurrent;
using Credence.Maps.Spatial;

namespace Credence.Maps.Geocoding;

/// <summary>Knows the towns of a gazetteer, and which addresses lie in them.</summary>
/// <remarks>Many houses have no town tagged, so boundaries, neighbours and place names must tell.</remarks>
internal sealed class Localities
{
    private const int CityMetres = Town.CityMetres;
    private const double NeighbourMetres = Neighbours.ReachMetres;

    /// <summary>Smaller places are parts of others, and say nothing against them.</summary>
    private const int LeastSettlementMetres = 4000;

    private readonly Gazetteer gazetteer;
    private readonly ConcurrentDictionary<string, Namesakes> namesakes = [];
    private readonly ILookup<string, int> townsByKey;
    private readonly ILookup<int, string> keysByTown;
    private readonly Dictionary<int, string> townKeys;
    private readonly Dictionary<string, BoundingBox> taggedAreas;
    private readonly HashSet<string> cities;
    private readonly HashSet<string> allTowns;
    private readonly Lazy<TypoIndex> typos;
    private readonly RTree settlements;
    private readonly RTree districts;
    private readonly Neighbours housesWithCity;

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
        taggedAreas = points.Where(point => point.City != 0).Select(point => (Town: point.City, point.Point))
            .Concat(points.Where(point => point.Suburb != 0).Select(point => (Town: point.Suburb, point.Point)))
            .AggregateBy(
                each => townKeys[each.Town], BoundingBox.Empty, (box, each) =>
                    box.Union(BoundingBox.Around([each.Point])))
            .ToDictionary();
        cities = [.. cityTexts.Select(text => townKeys[text])];
        allTowns = [.. townKeys.Values.Concat(names.Select(name => name.Key)).Where(key => key.Any(char.IsLetter))];
        typos = new(() => new TypoIndex(allTowns));
        settlements = new RTree(
            Enumerable.Range(0, towns.Length).Where(town => towns[town].Metres >= LeastSettlementMetres),
            town => BoundingBox.Around([towns[town].Centre]));
        districts = new RTree(
            Enumerable.Range(0, towns.Length).Where(town => towns[town].RingCount > 0),
            town => gazetteer.AreaOf(towns[town]));
        housesWithCity = new Neighbours(points, point => point.City != 0);
        Postcodes = new Postcodes(gazetteer, IsTown);

        string TownKey(int text) => KeyOf(Token.Split(gazetteer.Texts[text]));
    }

    public Postcodes Postcodes { get; }

    /// <summary>
    /// "Praha 8" and "Dublin 2" are taken for their cities, since maps rarely agree with the post on them.
    /// </summary>
    public static string KeyOf(Token[] town) =>
        new NameKey(town is [_, .., { IsNumber: true, Text.Length: <= 2 }] ? town.AsSpan(..^1) : town).Short;

    public bool IsTown(string key) => allTowns.Contains(key);

    /// <summary>A country or a state, and no town as well.</summary>
    public bool IsRegion(string key) => townsByKey.Contains(key) && !cities.Contains(key)
        && townsByKey[key].All(town => gazetteer.Towns[town].IsRegion);

    /// <summary>The one town that is a letter away; null if there is none, or several.</summary>
    public string? MistypedTown(string key) =>
        key.Length > 3 && typos.Value.Near(key, 1) is [var only] ? only.Key : null;

    public Evidence InTown(AddressPoint address, string key)
    {
        (int[] named, Town[] towns, string[] keys, BoundingBox[] areas) = namesakes.GetOrAdd(key, FindNamesakes);

        // A country has thousands of High Streets, and nearly all are ruled out here.
        if (!Array.Exists(areas, area => area.Contains(address.Point)))
        {
            return Evidence.Against;
        }

        if (IsTagged(address) || towns.Any(town => gazetteer.Encloses(town, address.Point)))
        {
            return Evidence.For;
        }

        if (IsOutside(towns, address.Point))
        {
            return Evidence.Against;
        }

        bool isCutOff = IsCutOff(towns);
        AddressPoint? neighbour = housesWithCity.Nearest(address.Point, isCutOff ? CityMetres : NeighbourMetres);
        if (address.City == 0 && neighbour is { } next && IsTagged(next))
        {
            return Evidence.For;
        }

        // "Tas-Sliema" is not another city than "Sliema".
        string city = townKeys[address.City];
        bool hasOtherCity = keys.Any(cities.Contains)
            && !city.Contains(key, StringComparison.Ordinal) && !key.Contains(city, StringComparison.Ordinal);
        int nearest = NearestSettlement(address.Point);
        bool isInReach = towns.Any(town => IsInReach(town, address.Point, nearest));
        if (isInReach && named.Contains(nearest))
        {
            return hasOtherCity ? Evidence.None : Evidence.For;
        }

        bool mayCover = isCutOff && (neighbour is null || keys.Where(taggedAreas.ContainsKey)
            .Any(each => taggedAreas[each].MetresTo(address.Point) < LeastSettlementMetres));
        return !hasOtherCity && (isInReach || mayCover || housesWithCity.AnyInReach(address.Point, IsTagged))
            ? Evidence.None
            : Evidence.Against;

        bool IsTagged(AddressPoint house) => (house.City != 0 && keys.Contains(townKeys[house.City]))
            || (house.Suburb != 0 && keys.Contains(townKeys[house.Suburb]));
    }

    /// <summary>The town in which an address most likely lies; null if the map names none around it.</summary>
    public string? TownOf(AddressPoint address)
    {
        int name = address.City != 0 ? address.City
            : DistrictsAround(address.Point).Where(town => town.IsMunicipality).ToArray() is [_, ..] municipalities
                ? municipalities.MaxBy(town => town.Level).Name
            : NearestSettlement(address.Point) is >= 0 and int nearest && gazetteer.Towns[nearest] is var place
                && address.Point.MetresTo(place.Centre) < NeighbourMetres ? place.Name
            : housesWithCity.Nearest(address.Point, 2 * NeighbourMetres)?.City ?? address.Suburb;
        return name == 0 ? null : gazetteer.Texts[name];
    }

    /// <summary>A district that the extract cuts has no boundary to go by, and may cover all of it.</summary>
    private static bool IsCutOff(Town[] towns) =>
        towns.Length > 0 && towns.All(town => town.Metres + town.RingCount == 0);

    /// <summary>A place may have a name in another language that its district lacks, or the other way round.</summary>
    private Namesakes FindNamesakes(string key)
    {
        int[] named =
        [
            .. townsByKey[key].SelectMany(town => townsByKey[keysByTown[town].First()]).Distinct()
                .Where(town => !gazetteer.Towns[town].IsRegion),
        ];
        Town[] towns = Array.ConvertAll(named, town => gazetteer.Towns[town]);
        string[] keys = [.. named.SelectMany(town => keysByTown[town]).Prepend(key).Distinct()];
        IEnumerable<BoundingBox> tagged = keys.Where(taggedAreas.ContainsKey).Select(each => taggedAreas[each]);
        return new Namesakes(named, towns, keys, IsCutOff(towns)
            ? [BoundingBox.World]
            : [.. towns.Select(gazetteer.AreaOf).Concat(tagged.Select(area => area.Widened(2 * NeighbourMetres)))]);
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

    /// <summary>Where places lie close together, each is small. Only a city has others inside it.</summary>
    private bool IsInReach(Town town, Coordinate point, int nearest)
    {
        double limit = town.Metres == CityMetres || nearest < 0 ? town.Metres : Math.Min(
            town.Metres, Math.Max(NeighbourMetres, 2 * point.MetresTo(gazetteer.Towns[nearest].Centre)));
        return town.Metres > 0 && point.MetresTo(town.Centre) <= limit;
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

    /// <summary>The towns of one name, by index and as they are, all their names, and their reach.</summary>
    private sealed record Namesakes(int[] Indices, Town[] Towns, string[] Keys, BoundingBox[] Areas);
}
