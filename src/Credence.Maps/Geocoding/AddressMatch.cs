namespace Credence.Maps;

/// <summary>How exactly an address was found, from the worst to the best.</summary>
public enum AddressGrade
{
    /// <summary>The map has no such address.</summary>
    NotFound,

    /// <summary>It fits several places.</summary>
    Ambiguous,

    /// <summary>Only the street is known.</summary>
    Street,

    /// <summary>It is placed between known house numbers, or beside the house whose number it extends.</summary>
    BetweenNumbers,

    /// <summary>The map has this house.</summary>
    House,
}

/// <summary>What a map makes of one address.</summary>
public sealed class AddressMatch
{
    internal AddressMatch(AddressGrade grade) => Grade = grade;

    /// <summary>How exactly it was found.</summary>
    public AddressGrade Grade { get; }

    /// <summary>Its latitude and longitude; null if it is ambiguous or was not found.</summary>
    public Place? Place { get; internal init; }

    /// <summary>The address as the map writes it; null where <see cref="Place"/> is.</summary>
    public string? Label { get; internal init; }

    /// <summary>
    /// Why it has no place, or why its place should be checked, such as a corrected spelling. It is null only for a
    /// house that leaves no doubt.
    /// </summary>
    public string? Warning { get; internal init; }

    /// <summary>For an address without a place, up to five that it may mean, the likeliest first.</summary>
    public IReadOnlyList<AddressMatch> Candidates { get; internal init; } = [];
}
