namespace Credence;

/// <summary>The depots at which a vehicle may start or end: one, a list to choose from, or any.</summary>
public sealed class DepotChoice
{
    internal const string AnyWord = "any";

    private DepotChoice(IReadOnlyList<string> ids) => Ids = ids;

    /// <summary>Whichever depot suits the plan.</summary>
    public static DepotChoice Any { get; } = new([]);

    /// <summary>The depots to choose from; empty for <see cref="Any"/>.</summary>
    public IReadOnlyList<string> Ids { get; }

    /// <summary>The depot with this id, or <see cref="Any"/> for "any".</summary>
    public static implicit operator DepotChoice(string id) => id == AnyWord ? Any : OneOf(id);

    /// <summary>Whichever of these depots suits the plan.</summary>
    /// <exception cref="InputException">The list is empty.</exception>
    public static DepotChoice OneOf(params IEnumerable<string> ids) =>
        Require.Names(ids, "") is { IsEmpty: false } names
            ? new([.. names.Distinct()])
            : throw new InputException("", "the list of depots is empty; name one at least, or use \"any\".");

    /// <summary>The ids, or "any".</summary>
    public override string ToString() => Ids.Count == 0 ? AnyWord : string.Join(", ", Ids);
}
