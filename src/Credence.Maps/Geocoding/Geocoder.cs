namespace Credence.Maps.Geocoding;

/// <summary>Looks addresses up in a gazetteer. It never changes, so any number of threads may use it.</summary>
/// <remarks>
/// Every run of words is tried as the street's name, and the reading that explains the most wins. So no country's
/// order of street, number, postcode and town need be known.
/// </remarks>
internal sealed class Geocoder
{
    private const int MostCandidates = 5;
    private const int MostTokens = 48;
    private const int MostStreetTokens = 10;

    /// <summary>Two equally good readings that end this close together are the same answer.</summary>
    private const double SamePlaceMetres = 40;

    private readonly Gazetteer gazetteer;
    private readonly Dictionary<int, Range> pointsByStreet = [];
    private readonly StreetNames names;
    private readonly Localities localities;
    private readonly Interpreter interpreter;

    public Geocoder(Gazetteer gazetteer)
    {
        this.gazetteer = gazetteer;
        for (int start = 0, end = 1; end <= gazetteer.Points.Length; end++)
        {
            if (end == gazetteer.Points.Length || gazetteer.Points[end].Street != gazetteer.Points[start].Street)
            {
                pointsByStreet[gazetteer.Points[start].Street] = start..end;
                start = end;
            }
        }

        names = new StreetNames(pointsByStreet.Keys.Select(street => new Alias(street, street))
            .Concat(gazetteer.StreetAliases.Where(alias => pointsByStreet.ContainsKey(alias.Owner)))
            .Select(alias => (gazetteer.Texts[alias.Text], alias.Owner)));
        localities = new Localities(gazetteer);
        interpreter = new Interpreter(gazetteer, localities);
    }

    public AddressMatch Locate(string address)
    {
        Token[] tokens = Token.Split(address);
        if (tokens.Length is 0 or > MostTokens)
        {
            return new AddressMatch(AddressGrade.NotFound) { Warning = "it does not look like an address" };
        }

        Phrase[] phrases = [.. PhrasesOf(tokens)];
        List<Interpretation> all = [.. Interpret(address, tokens, phrases, names.Exact)];
        if (!all.Exists(each => each is { Objection: null, Unexplained: 0 }))
        {
            all.AddRange(Interpret(address, tokens, phrases, names.Mistyped));
        }

        all = [.. all.OrderBy(each => each.Rank).ThenBy(each => each.Locations[0].Address.Point.Lat)];

        // A reading that explains more, and fails, shows that the one that passes has overlooked something.
        Interpretation? best = all.Find(each => each.Fit == NameFit.Same && each.Unexplained < all[0].Unexplained)
            ?? all.FirstOrDefault();
        if (best is not { Objection: null })
        {
            IEnumerable<Location> near = all.OrderBy(each => (each.Unexplained, each.Conflicts))
                .SelectMany(each => each.Locations).Concat(Resembling(address, tokens, phrases))
                .Take(2 * MostCandidates).GroupBy(each => each.Address.Street)
                .SelectMany(street => street.OrderByDescending(each => each.Grade));
            return Unplaced(AddressGrade.NotFound, best?.Objection ?? "the map has no street of this name", near);
        }

        Location[] equals = [.. all.TakeWhile(each => each.Rank == best.Rank).SelectMany(each => each.Locations)];
        return equals.Any(other => other.Address.Point.MetresTo(equals[0].Address.Point) > SamePlaceMetres)
            ? Unplaced(AddressGrade.Ambiguous, "it fits several places", equals.OrderByDescending(each => each.Grade))
            : Placed(equals[0], best.Doubts);
    }

    /// <summary>Each run of words that could be a street's name.</summary>
    private static IEnumerable<Phrase> PhrasesOf(Token[] tokens) =>
        from start in Enumerable.Range(0, tokens.Length)
        from end in Enumerable.Range(start + 1, Math.Min(MostStreetTokens, tokens.Length - start))
        where tokens[start..end].Any(token => !token.IsNumber)
        select new Phrase(
            start, end, new NameKey(tokens.AsSpan(start..end)),
            tokens[(start + 1)..end].Any(token => token.Gap == Gap.Comma));

    private IEnumerable<Interpretation> Interpret(
        string address,
        Token[] tokens,
        Phrase[] phrases,
        Func<NameKey, IEnumerable<(int[] Streets, NameFit Fit)>> find) =>
        from phrase in phrases
        from name in find(phrase.Key)
        where !phrase.HasComma || name.Fit == NameFit.Same
        let points = PointsOf(name.Streets)
        let reading = Read(tokens, phrase, points)

        // A town's name alone is no address, although a street or a hamlet may share it.
        where reading.Number is not null || !localities.IsTown(phrase.Key.Short)
        select interpreter.Interpret(address, reading, points, name.Fit);

    private AddressReading Read(Token[] tokens, Phrase street, AddressPoint[] points)
    {
        IEnumerable<HouseNumber> houseNames = points.Select(point => gazetteer.Texts[point.Number])
            .Where(written => written.Any(char.IsLetter))
            .Select(written => HouseNumber.Of(Token.Split(written)))
            .Where(number => number.IsName && !localities.IsTown(number.Text));
        return new AddressReading(tokens, street.Start, street.End, localities, [.. houseNames]);
    }

    private AddressPoint[] PointsOf(int[] streets) =>
        [.. streets.SelectMany(street => gazetteer.Points[pointsByStreet[street]])];

    /// <summary>
    /// The streets whose names are most like some part of the address, and of those the ones in its town.
    /// </summary>
    private IEnumerable<Location> Resembling(string address, Token[] tokens, Phrase[] phrases) => phrases
        .Where(phrase => !phrase.HasComma && !localities.IsTown(phrase.Key.Short)
            && !tokens[phrase.Start].IsNumber && !tokens[phrase.End - 1].IsNumber)
        .SelectMany(
            phrase => names.Resembling(phrase.Key), (phrase, name) => (Phrase: phrase, name.Street, name.Difference))
        .OrderBy(each => each.Difference)
        .ThenBy(each => gazetteer.Texts[each.Street], StringComparer.Ordinal)
        .Take(4 * MostCandidates)
        .Select(each => (each.Phrase, Points: PointsOf([each.Street])))
        .Select(each =>
            interpreter.Interpret(address, Read(tokens, each.Phrase, each.Points), each.Points, NameFit.TwoTypos))
        .OrderBy(each => (each.Unexplained, each.Conflicts))
        .SelectMany(each => each.Locations);

    private AddressMatch Unplaced(AddressGrade grade, string reason, IEnumerable<Location> candidates) => new(grade)
    {
        Warning = reason,
        Candidates = [.. candidates.DistinctBy(each => each.Address.Point).Take(MostCandidates)
            .Select(each => Placed(each, []))],
    };

    private AddressMatch Placed(Location location, IEnumerable<string> doubts)
    {
        AddressPoint address = location.Address;
        string[] texts = gazetteer.Texts;
        string town = $"{texts[address.Postcode]} {localities.TownOf(address)}".Trim();
        string warning = string.Join(", and ", doubts.Append(location.Doubt).OfType<string>());
        return new AddressMatch(location.Grade)
        {
            Place = Place.LatLon(
                Math.Round(address.Point.Degrees.Latitude, 6), Math.Round(address.Point.Degrees.Longitude, 6)),
            Label = $"{texts[address.Street]} {texts[address.Number]}".Trim() + (town == "" ? "" : $", {town}"),
            Warning = warning == "" ? null : warning,
        };
    }

    private sealed record Phrase(int Start, int End, NameKey Key, bool HasComma);
}
