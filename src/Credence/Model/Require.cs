using System.Collections.Immutable;
using System.Collections.ObjectModel;

namespace Credence;

/// <summary>Checks on single values. Each returns its value, so that it fits in an initialiser.</summary>
internal static class Require
{
    public static double Finite(double value, string place) => Math.Abs(value) <= Limits.Number
        ? value
        : throw new InputException(place, $"{Wording.Exact(value)} cannot be used; give a finite number up to 1e15.");

    public static double NotNegative(double value, string place) => Finite(value, place) >= 0
        ? value
        : throw new InputException(place, $"{Wording.Exact(value)} is negative; give 0 or more.");

    public static double? NotNegative(double? value, string place) =>
        value is { } given ? NotNegative(given, place) : null;

    public static double Positive(double value, string place) => Finite(value, place) >= 1 / Limits.Number
        ? value
        : throw new InputException(place, $"{Wording.Exact(value)} is too small; give a number above 0.");

    public static double Between(double value, double least, double most, string place) =>
        value >= least && value <= most
            ? value
            : throw new InputException(
                place,
                $"{Wording.Exact(value)} is out of range; give {Wording.Exact(least)} to {Wording.Exact(most)}.");

    public static double Credibility(double value) => value is > 0 and <= 1
        ? value
        : throw new InputException(
            "credibility", $"{Wording.Exact(value)} is out of range; give above 0 and at most 1, such as 0.8.");

    public static double? ServiceLevel(double? value) => value is null or (> 0 and < 1)
        ? value
        : throw new InputException(
            "serviceLevel",
            $"{Wording.Exact(value.Value)} is out of range; give above 0 and under 1, such as 0.95. "
            + "For a plan that never fails, use credibility 1.");

    public static T AtLeastOne<T>(T value, string place) where T : System.Numerics.IBinaryInteger<T> => value >= T.One
        ? value
        : throw new InputException(place, FormattableString.Invariant($"{value} is too small; give 1 or more."));

    public static T Defined<T>(T value, string place) where T : struct, Enum => Enum.IsDefined(value)
        ? value
        : throw new InputException(place, $"{value} is not a choice; use {Wording.List(Enum.GetNames<T>())}.");

    public static string Name(string? value, string place) => string.IsNullOrWhiteSpace(value)
        ? throw new InputException(place, "the name is empty; give at least one character.")
        : value;

    /// <summary>A private copy of the names, so that the caller's list can change without effect.</summary>
    public static ImmutableArray<string> Names(IEnumerable<string> values, string place)
    {
        ArgumentNullException.ThrowIfNull(values, place);
        return [.. values.Select(value => Name(value, place))];
    }

    /// <summary>A private copy of named texts, which keeps their order.</summary>
    public static ReadOnlyDictionary<string, string> Texts(IReadOnlyDictionary<string, string> texts, string place)
    {
        ArgumentNullException.ThrowIfNull(texts, place);
        OrderedDictionary<string, string> copy = new(texts.Count);
        foreach ((string name, string? text) in texts)
        {
            copy[Name(name, place)] = text ?? throw new InputException($"{place}.{name}", "it is null; give a text.");
        }

        return copy.Count == 0 ? ReadOnlyDictionary<string, string>.Empty : new(copy);
    }

    public static ImmutableArray<T> Items<T>(IEnumerable<T> values, string place) where T : class
    {
        ArgumentNullException.ThrowIfNull(values, place);
        return [.. values.Select(value => value ?? throw new InputException(place, "an entry is null; remove it."))];
    }

    /// <summary>Each name's position in the list, in which none may stand twice.</summary>
    public static Dictionary<string, int> Distinct(IEnumerable<string> names, string list, string key = "")
    {
        Dictionary<string, int> positions = [];
        foreach (string name in names)
        {
            if (!positions.TryAdd(name, positions.Count))
            {
                throw new InputException(
                    $"{list}[{positions.Count}]{key}",
                    $"\"{name}\" is already used by {list}[{positions[name]}]; give each its own name.");
            }
        }

        return positions;
    }
}
