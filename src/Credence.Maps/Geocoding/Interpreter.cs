using Credence.Formats;
using Credence.Maps.Spatial;

namespace Credence.Maps.Geocoding;

/// <summary>Tests a reading of an address against the map: its town and postcode first, and then its number.</summary>
internal sealed class Interpreter(Gazetteer gazetteer, Localities localities)
{
    /// <summary>With no town and no known house, the middle of a longer street would be a guess.</summary>
    private const double LongStreetMetres = 3000;

    private const double NextDoorMetres = 800;

    private readonly StreetLocator locator = new(gazetteer);

    /// <param name="typed">The address.</param>
    /// <param name="reading">What its words are taken to be.</param>
    /// <param name="points">The points of all streets of the name.</param>
    /// <param name="fit">How well that name fits.</param>
    public Interpretation Interpret(string typed, AddressReading reading, AddressPoint[] points, NameFit fit)
    {
        Support[] support = Array.ConvertAll(points, point => SupportOf(point, reading));
        Support best = support.MinBy(each => each.Rank);
        AddressPoint[] Where(Func<Support, bool> test) => [.. points.Where((_, index) => test(support[index]))];

        AddressPoint[] inBoth = Where(each => each == best);
        List<Location> locations = locator.Locate(inBoth, reading.Number);
        if (locations[0].Grade != AddressGrade.House && inBoth.Length < points.Length)
        {
            // Postcodes are tagged here and there, so they pick among streets, and do not cut one short.
            IEnumerable<AddressPoint[]> streets = StreetLocator
                .Streets(Where(each => each.Town == best.Town && each.Conflicts == best.Conflicts))
                .Where(street => street.Intersect(inBoth).Any());
            locations = HouseNearby(Where(each => each.Town != Evidence.Against), inBoth, reading)
                ?? locator.Locate([.. streets.SelectMany(street => street)], reading.Number);
        }

        // A typed town that is at odds with a typed postcode leaves two addresses, if the map has both.
        Support found = locations[0].Grade == AddressGrade.House ? SupportOf(locations[0].Address, reading) : best;
        if (found.Postcode == Evidence.Against)
        {
            locations.AddRange(locator.Locate(Where(each => each.Postcode == Evidence.For), reading.Number)
                .Where(other => other.Grade == AddressGrade.House));
        }

        string? unknown = reading.UnknownWords is [var first, ..] && !found.IsConfirmed
            ? Spelling.Quote(typed[first.Source.Start..reading.UnknownWords[^1].Source.End])
            : null;
        return new Interpretation(locations, fit, reading.Unexplained, found.Conflicts)
        {
            Objection = Objection(reading, locations[0], found, fit, unknown, inBoth),
            Doubts = [.. Doubts(reading, locations[0], found, fit, unknown, inBoth)],
        };
    }

    private static IEnumerable<string> Doubts(
        AddressReading reading, Location location, Support found, NameFit fit, string? unknown, AddressPoint[] points)
    {
        (bool Applies, string Doubt)[] doubts =
        [
            (fit != NameFit.Same, "the map spells the street otherwise"),
            (reading.HasMistypedTown, "the map spells the town otherwise"),
            (reading.IsNumberInDoubt, "it is not clear which is the house number"),
            (found.Town == Evidence.Against, "the map has it in another town, but with this postcode"),
            (found.Postcode == Evidence.Against, "the map has another postcode there"),
            (found.Town == Evidence.None && !found.IsConfirmed, "the map does not confirm the town"),
            (found is { Town: null, Postcode: Evidence.None }, "the map does not confirm the postcode"),
            (unknown is not null, $"the map does not know {unknown}"),
            (location.Grade == AddressGrade.House && StreetLocator.Streets(points).Count > 1 && !found.IsConfirmed,
                "the map has other streets of this name, without this number"),
        ];
        return doubts.Where(each => each.Applies).Select(each => each.Doubt);
    }

    private string? Objection(
        AddressReading reading, Location location, Support found, NameFit fit, string? unknown, AddressPoint[] points)
    {
        bool isHouse = location.Grade == AddressGrade.House;
        return reading.IsPartOfLongerName || (fit == NameFit.TwoTypos && !isHouse)
            || (fit == NameFit.Typo && !isHouse && gazetteer.Texts[location.Address.Street].Length < 7)
                ? "the map has no street of this name"
            : found.Town == Evidence.Against && !(isHouse && found.Postcode == Evidence.For)
                ? "the map has no such street in this town"
            : found.Postcode == Evidence.Against && found.Town is not (Evidence.For or Evidence.None)
                ? "the map has no such address with this postcode"
            : unknown is not null && reading.EndsInUnknownWords && found.Town is null
                && localities.TownOf(location.Address) is not null
                ? $"the map has no town {unknown}"
            : location.Grade == AddressGrade.Street && !found.IsConfirmed
                && BoundingBox.Around(Array.ConvertAll(StreetLocator.Streets(points)[0], point => point.Point))
                    .DiagonalMetres > LongStreetMetres
                ? "the street is long, and neither a known number nor a town tells where on it"
            : null;
    }

    /// <summary>A house may lack a town, or have another postcode than its neighbours, and still be meant.</summary>
    private List<Location>? HouseNearby(AddressPoint[] points, AddressPoint[] confirmed, AddressReading reading)
    {
        if (locator.Locate(points, reading.Number) is not [{ Grade: AddressGrade.House } only])
        {
            return null;
        }

        Support own = SupportOf(only.Address, reading);
        bool isNextDoor = confirmed.Any(point => point.Point.MetresTo(only.Address.Point) < NextDoorMetres);
        return own.Town == Evidence.For || (own.Conflicts == 0 && isNextDoor) ? [only] : null;
    }

    private Support SupportOf(AddressPoint point, AddressReading reading)
    {
        Evidence[] towns = [.. reading.Towns.Select(town => localities.InTown(point, town))];
        return new Support(
            towns.Length == 0 ? null : towns.Contains(Evidence.Against) ? Evidence.Against : towns.Max(),
            reading.Postcode is { } postcode ? localities.Postcodes.EvidenceFor(point, postcode) : null);
    }

    /// <summary>What the map says of the typed towns and postcode; null where none was typed.</summary>
    private readonly record struct Support(Evidence? Town, Evidence? Postcode)
    {
        public bool IsConfirmed => Town == Evidence.For || Postcode == Evidence.For;

        public int Conflicts => (Town == Evidence.Against ? 1 : 0) + (Postcode == Evidence.Against ? 1 : 0);

        /// <summary>The least is the best.</summary>
        public (int, int) Rank => (-(int)(Town ?? 0), -(int)(Postcode ?? 0));
    }
}
