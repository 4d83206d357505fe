namespace Credence.Formats;

/// <summary>What a map makes of an address, in words for the user.</summary>
/// <param name="Place">Null if it is ambiguous or was not found.</param>
/// <param name="Grade">Such as "house", "street only" or "ambiguous".</param>
/// <param name="Label">The address as the map writes it.</param>
/// <param name="Warning">Why it has no place, or why its place should be checked.</param>
/// <param name="Candidates">What an address without a place may mean.</param>
internal sealed record FoundAddress(
    Place? Place, string Grade, string? Label, string? Warning, IReadOnlyList<FoundAddress> Candidates);

/// <summary>Lets the rows of a table go without coordinates.</summary>
/// <param name="Find">Gives a result for each address, in their order.</param>
/// <param name="SkipsUnlocated">Whether an order that cannot be placed is left out, and does not end the job.</param>
internal sealed record AddressLookup(
    Func<IReadOnlyList<string>, IReadOnlyList<FoundAddress>> Find, bool SkipsUnlocated);
