namespace Credence.Formats.Sheets;

/// <summary>What a column holds of an address, in the order in which the parts are joined.</summary>
internal enum AddressPart
{
    /// <summary>All of it, or one of its lines.</summary>
    Address,
    Street,
    HouseNumber,
    Postcode,
    Town,
}

/// <summary>The headers of address columns.</summary>
internal static class AddressWords
{
    /// <summary>A shorter word would be found inside others by chance, as "city" is in "capacity".</summary>
    private const int ShortestInside = 5;

    /// <summary>The more telling first: "Street address" is a street, and "Address city" a town.</summary>
    private static readonly (AddressPart Part, string[] Words)[] Parts =
    [
        (AddressPart.Postcode, Words("""
            postcode postal zip zipcode pincode plz postleitzahl cp cep cap npa pocztowy postnr postnummer psč
            postakodu irányítószám индекс 郵便番号 邮编
            """)),
        (AddressPart.Town, Words("""
            city town village suburb locality ort lieferort wohnort zielort ortsteil stadt gemeinde plaats stad ville
            commune localité ciudad localidad población municipio cidade città comune località miasto miejscowość
            şehir ilçe postort kaupunki město obec város город 市区町村 城市
            """)),
        (AddressPart.Street, Words("""
            street road straße str straat rue voie calle rua logradouro via ulica ulice cadde sokak gata utca улица
            """)),
        (AddressPart.HouseNumber, Words("""
            house housenumber houseno hausnr hausnummer hnr huisnr huisnummer toevoeging civico domu popisné
            orientační kapı házszám дом 番地
            """)),
        (AddressPart.Address, Words("""
            address addr adres adresse anschrift dirección domicilio endereço morada indirizzo osoite cím адрес 住所
            所在地 地址 주소
            """)),
    ];

    private static readonly string[] Numbers = Words("no nr num number nummer numero n číslo numer");
    private static readonly string[] Places = Words("location place destination standort ziel lieu ubicación");
    private static readonly string[] Destinations =
        Words("ship shipping delivery deliver liefer aflever livraison entrega consegna dostawy");

    private static readonly string[] Others = Words("""
        bill billing invoice rechnung factuur facturation facturación fatturazione mail email ip web type note notes
        """);

    /// <summary>The key for <c>--column</c>.</summary>
    public static string KeyOf(AddressPart part) =>
        part == AddressPart.HouseNumber ? "house number" : $"{part}".ToLowerInvariant();

    public static AddressPart? PartCalled(string key) => Enum.GetValues<AddressPart>().Cast<AddressPart?>()
        .FirstOrDefault(part => Phrase.Joined(KeyOf(part!.Value)) == Phrase.Joined(key));

    /// <returns>Null if it is no part of an address, or part of one that is not driven to.</returns>
    public static AddressPart? PartOf(string header) => Has(header, Others)
        ? null
        : Parts.Where(each => Has(header, each.Words)).Select(each => (AddressPart?)each.Part).FirstOrDefault();

    /// <summary>Whether a cell is an address's header and nothing else, as "High Street" is not.</summary>
    public static bool IsHeader(string cell) => PartOf(cell) is not null && !new HeaderTerms(cell).Has(Term.Unknown);

    /// <summary>"No." is a house number only next to a street. A saved plan calls it "No (2)".</summary>
    public static bool IsBareNumber(string header) => Numbers.Contains(Phrase.Joined(header).TrimEnd('2'));

    /// <summary>"Location" is an address only for want of any other.</summary>
    public static bool IsVague(string header) => Has(header, Places) && !Has(header, Others);

    public static bool NamesDestination(string header) => Has(header, Destinations);

    private static string[] Words(string list) => Array.ConvertAll(Phrase.List(list), Phrase.Joined);

    private static bool Has(string header, string[] known)
    {
        string[] words = Array.ConvertAll(Phrase.Words(header), word => word.TrimEnd('1', '2', '3'));
        string joined = string.Concat(words);
        return known.Any(word => words.Contains(word) || ((word.Length >= ShortestInside || word[0] >= '\u2E80')
            && joined.Contains(word, StringComparison.Ordinal)));
    }
}
