namespace Credence.Maps.Geocoding;

/// <summary>The words of addresses that are not names. Each group begins with the form that stands for it.</summary>
/// <remarks>
/// The map's words are shortened just as the typed ones are. So "St" may stand for both street and saint, and no one
/// need know which language an address is in.
/// </remarks>
internal static class Vocabulary
{
    private const string StreetTypes =
        "st street str strasse straat strada stræde saint sankt sint san santa santo sainte ste sta são svatého sv "
        + "świętego św, rd road, av avenue ave avenida avda avinguda avd, bd boulevard blvd boul bld bulevar "
        + "bulevardul, dr drive doktor doctor docteur dottor doktora, ln lane laan, pl place platz plaza plac plein "
        + "plaça plass pza, ct court, cres crescent, sq square, ter terrace terr, cl close, hwy highway, pkwy "
        + "parkway, cir circle, gdns gardens, gr grove, wy way, trl trail, g gasse gass gatan gata gade gate, w weg, "
        + "al allee aleja aleje alameda, r rue rua, ch chemin chem, rte route, imp impasse, qu quai, c calle carrer "
        + "cll, ctra carretera, pso paseo, cno camino, tv travessa trav, pc praça pça, v via vej vei veien vägen, "
        + "vle viale, pzza piazza, cso corso, ul ulica ulice ulitsa, os osiedle, nam náměstí námestie, tr třída "
        + "triq, nabr nábřeží, u utca, krt körút, cd caddesi cad cadde, sk sokak sok sokağı, jl jalan jln, ул улица "
        + "вулиця вул, пр проспект просп, пер переулок провулок пров, пл площадь площа, бул бульвар, ш шоссе, наб "
        + "набережная, οδ οδός, λεωφ λεωφόρος";

    private const string OtherWords =
        "n north, s south, e east, w west, ne northeast, nw northwest, se southeast, sw southwest, mt mount mont, "
        + "ft fort, gen general generála generała gral, prof professor profesora, gt great, upr upper, lwr lower, "
        + "1 first, 2 second, 3 third, 4 fourth, 5 fifth, 6 sixth, 7 seventh, 8 eighth, 9 ninth, 10 tenth";

    private static readonly Dictionary<string, string> Types = Groups(StreetTypes);
    private static readonly Dictionary<string, string> Others = Groups(OtherWords);

    /// <summary>Types that are written onto the name, as in "Landstrasse", the longer first.</summary>
    private static readonly string[] Endings =
        Words("strasse straat gasse gatan platz plein allee vägen veien gass gade gata laan str weg vej vei");

    private static readonly HashSet<string> Particles =
        [.. Words("de del della di da do dos das du des la le les el il the of van der den tal")];

    private static readonly HashSet<string> NumberWords =
        [.. Words("no nr n num number numero nº hausnummer hnr č čp д дом буд 号 號 番 地")];

    private static readonly HashSet<string> UnitWords =
    [
        .. Words("flat apt apartment unit suite ste floor fl room rm building bldg top stiege tür stock og eg etage "
            + "whg wohnung piso planta puerta apto andar étage bât piano int scala byt patro lok кв квартира"),
    ];

    public static bool IsStreetType(string word) => Types.ContainsKey(word);

    public static bool IsParticle(string word) => Particles.Contains(word);

    /// <summary>Such as the "No." of "No. 12".</summary>
    public static bool AnnouncesNumber(string word) => NumberWords.Contains(word);

    /// <summary>A part of a house, whose number is not the house's.</summary>
    public static bool IsUnit(string word) => UnitWords.Contains(word);

    /// <summary>Such as the "a" of "12a".</summary>
    public static bool IsNumberSuffix(string word) =>
        word is "bis" or "ter" || (word is [char letter] && !char.IsDigit(letter) && !Letters.StandsAlone(letter));

    /// <summary>A word as its stem and the short form of its type or other known word. Either may be empty.</summary>
    public static (string Stem, string Known) Shorten(string word)
    {
        if (Types.TryGetValue(word, out string? known) || Others.TryGetValue(word, out known))
        {
            return ("", known);
        }

        foreach (string ending in Endings)
        {
            if (word.Length > ending.Length + 1 && word.EndsWith(ending, StringComparison.Ordinal))
            {
                return (word[..^ending.Length], Types[ending]);
            }
        }

        return (word, "");
    }

    private static string[] Words(string list) => Array.ConvertAll(list.Split(' '), Token.Key);

    private static Dictionary<string, string> Groups(string list) => list.Split(", ").Select(Words)
        .SelectMany(group => group, (group, word) => (word, group[0]))
        .Distinct()
        .ToDictionary();
}
