namespace Credence.Maps.Geocoding;

/// <summary>Where one reading of an address leads, on the streets of one name.</summary>
/// <param name="Locations">One; or several, if the address is ambiguous.</param>
/// <param name="Fit">How well the street's name fits.</param>
/// <param name="Unexplained">How many tokens mean nothing in this reading.</param>
/// <param name="Conflicts">How many of the typed towns and postcodes the map speaks against.</param>
internal sealed record Interpretation(List<Location> Locations, NameFit Fit, int Unexplained, int Conflicts)
{
    /// <summary>Why its locations can only be offered as candidates; null if one may be taken.</summary>
    public string? Objection { get; init; }

    /// <summary>Reasons to check it, beside those of its location.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    public AddressGrade Grade => Locations.Max(location => location.Grade);

    /// <summary>
    /// The least is the best. A house on a street that is only worded otherwise beats a street without it.
    /// </summary>
    public (bool, int, bool, bool, int, NameFit) Rank =>
        (Objection is not null, Unexplained, Fit >= NameFit.Typo, Grade != AddressGrade.House, Conflicts, Fit);
}
