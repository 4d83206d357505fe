namespace Credence.Maps.Tests.Addresses;

/// <summary>
/// Two towns that meet at x = 1,000, on a Landstrasse that runs through both. Only Altdorf has a boundary.
/// </summary>
public sealed class GeocoderTests : MapTest
{
    public GeocoderTests()
    {
        Map.Node((500, 100), "place=village|name=Altdorf|name:fr=Vieuxbourg");
        Map.Node((1500, 100), "place=village|name=Neudorf");
        Map.Node((0, 3000), "place=country|name=Helvetia");
        long boundary = Map.Way("", (-100, -900), (1000, -900), (1000, 900), (-100, 900), (-100, -900));
        Map.Relation("boundary=administrative|admin_level=8|name=Altdorf", (1, boundary, "outer"));
        Map.Way(Street + "|name=Landstrasse", (0, 0), (400, 0), (900, 0));
        Map.Way(Street + "|name=Landstrasse", (1100, 0), (1600, 0), (2000, 0));
        House(100, "Landstrasse", "1", "addr:city=Altdorf|addr:postcode=6460");
        House(200, "Landstrasse", "23", "addr:city=Altdorf|addr:postcode=6460");
        House(250, "Landstrasse", "23a");
        House(400, "Landstrasse", "31");
        House(1200, "Landstrasse", "23", "addr:postcode=6470");
        House(1900, "Landstrasse", "99");
    }

    [Theory]
    [InlineData("Landstrasse 23, Altdorf", 200)]
    [InlineData("Landstrasse 23, Neudorf", 1200)]
    [InlineData("23 LANDSTRASSE ALTDORF", 200)]
    [InlineData("landstr.23,6470", 1200)]
    [InlineData("Land-Straße Nr. 23\nCH-6460 Altdorf\nHelvetia", 200)]
    [InlineData("6460 Altdorf, Landstrasse, 23", 200)]
    [InlineData("Landstrasse 23, Vieuxbourg", 200)]
    [InlineData("Landstrasse 23 Altdorf 2", 200)]
    [InlineData("Landstrasse 23, FL-6470", 1200)]
    [InlineData("Landstrasse 23 A, Altdorf", 250)]
    [InlineData("Baker & Sons, Flat 2, 31 Landstrasse, Altdorf, Switzerland", 400)]
    [InlineData("Landstrasse 99", 1900)]
    public void A_house_is_found_however_it_is_typed(string address, double x) =>
        Assert.Equal((AddressGrade.House, x, null), Find(address));

    [Theory]
    [InlineData("Mühlegasse", "4", "Muehlegasse 4")]
    [InlineData("Mühlegasse", "4", "muhlegasse 4")]
    [InlineData("Mühlegasse", "4", "Mu\u0308hlegasse 4")]
    [InlineData("Saint Mary's Road", "12", "12 St. Marys Rd")]
    [InlineData("West 5th Avenue", "350", "350 W Fifth Ave")]
    [InlineData("Boulevard de l'Hôpital", "7 bis", "7bis, bd de l’hopital")]
    [InlineData("Calle 26", "5", "C/ 26 No. 5")]
    [InlineData("Straße des 17. Juni", "135", "Str. des 17. Juni 135")]
    [InlineData("náměstí Míru", "820/9", "nam. Miru 820/9")]
    [InlineData("Świętokrzyska", "3", "swietokrzyska 3")]
    [InlineData("Triq Ħal Għargħur", "8", "8, Triq Hal Gharghur")]
    [InlineData("İstiklal Caddesi", "10", "ISTIKLAL CAD. No:10")]
    [InlineData("Đường Lê Lợi", "2", "2 duong le loi")]
    [InlineData("улица Королёва", "12к1", "ул. Королева, д. 12к1")]
    [InlineData("Οδός Ερμού", "15", "ΟΔΟΣ ΕΡΜΟΥ 15")]
    [InlineData("شارع النيل", "12", "١٢ شارع النيل")]
    [InlineData("中山路", "88", "中山路８８号")]
    [InlineData("High Street", "10-14", "12 High St")]
    [InlineData("High Street", "3;5", "5 High St")]
    [InlineData("High Street", "Rose Cottage", "Rose Cottage, High St")]
    public void Other_languages_and_scripts_need_no_setting(string street, string number, string typed)
    {
        House(700, street, number);

        Assert.Equal((AddressGrade.House, 700, null), Find(typed));
        Assert.Equal((AddressGrade.House, 700, null), Find($"{typed}, Altdorf"));
    }

    [Theory]
    [InlineData("Landstrasse", "Lanstrasse 5, Altdorf")]
    [InlineData("Landstrasse", "Ladnstr. 5, Altdorf")]
    [InlineData("Landstrasse", "Landstrase 5, Altdorf")]
    [InlineData("Landstrasse", "Landstrasse 5, Altdrof")]
    [InlineData("Prosecká", "Prsoecka 5")]
    [InlineData("Via Giuseppe Verdi", "Via G. Verdi 5")]
    [InlineData("Via Giuseppe Verdi", "via verdi 5")]
    [InlineData("улица Ленина", "Ленина 5")]
    [InlineData("Calle de Alcalá", "Calle Alcala, 5")]
    public void A_small_slip_is_allowed_for_and_reported(string street, string typed)
    {
        House(700, street, "5");

        (AddressGrade grade, double? x, string warning) = Find(typed);

        Assert.Equal((AddressGrade.House, 700), (grade, x));
        Assert.Contains("the map spells the", warning);
    }

    [Theory]
    [InlineData("Landstrasse 27, Altdorf", AddressGrade.BetweenNumbers, 325, "between numbers 23 and 31")]
    [InlineData("Landstrasse 31b, Altdorf", AddressGrade.BetweenNumbers, 400, "put at number 31")]
    [InlineData("Landstrasse 99, Altdorf", AddressGrade.Street, 400, "lacks this number")]
    [InlineData("Landstrasse, 6470 Neudorf", AddressGrade.Street, 1600, "no house number")]
    [InlineData("Zürich, Landstrasse 99", AddressGrade.House, 1900, "does not know \"Zürich\"")]
    [InlineData("Landstrasse 1, 6470 Altdorf", AddressGrade.House, 100, "another postcode")]
    public void Anything_below_a_sure_house_is_warned_of(string address, AddressGrade grade, double x, string warning)
    {
        (AddressGrade found, double? at, string said) = Find(address);

        Assert.Equal(grade, found);
        Assert.Equal(x, at.Value, 25.0);
        Assert.Contains(warning, said);
    }

    [Theory]
    [InlineData("Landstrasse 23")]
    [InlineData("Landstrasse 23, Helvetia")]
    [InlineData("Landstrasse 23, 6470 Altdorf")]
    public void An_address_that_fits_two_houses_gets_both_as_candidates_and_no_place(string address)
    {
        AddressMatch match = Locate(address);

        Assert.Equal((AddressGrade.Ambiguous, null), (match.Grade, match.Place));
        Assert.Equal(
            ["Landstrasse 23, 6460 Altdorf", "Landstrasse 23, 6470 Neudorf"],
            match.Candidates.Select(candidate => candidate.Label).Order());
    }

    [Theory]
    [InlineData("Mill Road 4, Neudorf", "no such street in this town")]
    [InlineData("Mill Road 4, Zürich", "no town \"Zürich\"")]
    [InlineData("Mill Road 4, 8001", "with this postcode")]
    [InlineData("Mill Lane 4, Altdorf", "no street of this name")]
    [InlineData("Old Mill Road 4, Altdorf", "no street of this name")]
    [InlineData("Mole Road 4, Altdorf", "no street of this name")]
    public void A_near_miss_is_offered_and_never_taken(string address, string reason)
    {
        House(700, "Mill Road", "4", "addr:postcode=6460");

        AddressMatch match = Locate(address);

        Assert.Equal((AddressGrade.NotFound, null), (match.Grade, match.Place));
        Assert.Contains(reason, match.Warning);
        Assert.Equal("Mill Road 4, 6460 Altdorf", match.Candidates[0].Label);
    }

    [Theory]
    [InlineData("North Main Street", "4 South Main Street")]
    [InlineData("West 5th Street", "4 West 6th Street")]
    [InlineData("Schlossweg", "Schloss, Altdorf")]
    [InlineData("Oak Court", "4 Oak St")]
    [InlineData("Na Louce II", "Na Louce III 4")]
    [InlineData("Altdorf", "Altdorf")]
    [InlineData("Mill Road", "")]
    [InlineData("Mill Road", "4")]
    [InlineData("Mill Road", "?!")]
    public void A_name_that_differs_in_a_telling_word_is_another_street(string street, string typed)
    {
        House(700, street, "4");

        Assert.Equal(AddressGrade.NotFound, Locate(typed).Grade);
    }

    [Fact]
    public void A_city_whose_boundary_is_cut_off_is_known_by_its_few_tagged_houses()
    {
        Map.Relation("boundary=administrative|admin_level=8|name=Praha|name:en=Prague", (1, 999, "outer"));
        House(30_000, "Dlouhá", "1", "addr:city=Praha 8");
        House(35_000, "Krátká", "2");

        Assert.Equal((AddressGrade.House, 35_000, null), Find("2 Kratka, Prague"));
        Assert.Equal(AddressGrade.NotFound, Locate("Landstrasse 31, Praha").Grade);
    }

    [Fact]
    public void A_house_with_two_numbers_answers_to_either_and_the_streets_comes_first()
    {
        House(600, "Dlouhá", "731/35", "addr:streetnumber=35");
        House(700, "Dlouhá", "35/2", "addr:streetnumber=2");

        Assert.Equal((AddressGrade.House, 600, null), Find("Dlouhá 731"));
        Assert.Equal((AddressGrade.House, 600, "the map also has this number 100 m away"), Find("Dlouhá 35"));
    }

    [Fact]
    public void Buildings_relations_and_hamlets_without_streets_have_addresses_too()
    {
        Map.Way("addr:street=Mill Road|addr:housenumber=1", (600, 50), (640, 50), (640, 70), (600, 70), (600, 50));
        long yard = Map.Way("", (700, 50), (740, 50), (740, 70), (700, 70));
        Map.Relation("type=multipolygon|addr:street=Mill Road|addr:housenumber=2", (1, yard, "outer"));
        Map.Relation("type=associatedStreet|name=Mill Road", (0, Map.Node((800, 50), "addr:housenumber=3"), "house"));
        Map.Node((900, 50), "addr:place=Oberhof|addr:housenumber=4");
        Map.Way(Street + "|name=Mill Road|name:cy=Heol y Felin", (600, 40), (800, 40));

        Assert.Equal(
            [620, 720, 800, 900, 620],
            new[] { "Mill Road 1", "Mill Road 2", "Mill Road 3", "Oberhof 4", "1 Heol y Felin" }.Select(
                each => Find(each).X));
    }

    private void House(double x, string street, string number, string tags = "") =>
        Map.Node((x, 20), $"addr:street={street}|addr:housenumber={number}|{tags}");

    private AddressMatch Locate(string address)
    {
        using StreetMap map = Open();
        return map.Locate([address])[0];
    }

    private (AddressGrade Grade, double? X, string Warning) Find(string address)
    {
        AddressMatch match = Locate(address);
        double? x =
            match.Place is { } at ? Math.Round(SmallMap.MetresOf(at.Latitude.Value, at.Longitude.Value).X) : null;
        return (match.Grade, x, match.Warning);
    }
}
