using System.Collections.Immutable;

namespace Credence;

/// <summary>A load or a capacity: one estimate, or one for each named dimension such as kg and m3.</summary>
public sealed class Amount : IEquatable<Amount>
{
    private const int MostScanned = 16;

    private readonly ImmutableArray<(string Dimension, Estimate Value)> parts;

    /// <summary>Where each dimension stands among the parts; null if they are few enough to scan.</summary>
    private readonly Dictionary<string, int>? positions;

    private Amount(
        ImmutableArray<(string Dimension, Estimate Value)> parts, Dictionary<string, int>? positions = null) =>
        (this.parts, this.positions) = (parts, parts.Length > MostScanned ? positions : null);

    /// <summary>No dimension at all: nothing to carry or, as a capacity, no limit.</summary>
    public static Amount None { get; } = new([]);

    /// <summary>The dimensions given, in order. A plain amount has one, whose name is empty.</summary>
    public IEnumerable<string> Dimensions => parts.Select(part => part.Dimension);

    internal bool IsExact => parts.All(part => part.Value.IsExact);

    /// <summary>The estimate in a dimension, or null where none was given.</summary>
    public Estimate? this[string dimension]
    {
        get
        {
            if (positions is not null && dimension is not null)
            {
                return positions.TryGetValue(dimension, out int position) ? parts[position].Value : default(Estimate?);
            }

            foreach ((string name, Estimate value) in parts)
            {
                if (name == dimension)
                {
                    return value;
                }
            }

            return null;
        }
    }

    /// <summary>A plain amount.</summary>
    public static implicit operator Amount(double value) => (Estimate)value;

    /// <summary>A plain amount.</summary>
    public static implicit operator Amount(Estimate value) => new([("", value)]);

    /// <summary>An amount by dimension: <c>Amount.Of(("kg", 700), ("m3", 4.5))</c>.</summary>
    /// <exception cref="InputException">A dimension has no name, or stands twice.</exception>
    public static Amount Of(params IEnumerable<(string Dimension, Estimate Value)> dimensions)
    {
        ImmutableArray<(string Dimension, Estimate Value)> parts = [.. dimensions];
        return new Amount(
            parts, Require.Distinct(Require.Names(parts.Select(part => part.Dimension), "dimensions"), "dimensions"));
    }

    /// <summary>This amount with one dimension set or, with null, taken out.</summary>
    internal Amount With(string dimension, Estimate? value)
    {
        IEnumerable<(string, Estimate)> others =
            parts.Where(part => part.Dimension is not "" && part.Dimension != dimension);
        return value is not { } given ? Of(others) : dimension == "" ? given : Of([.. others, (dimension, given)]);
    }

    /// <inheritdoc/>
    public bool Equals(Amount? other) =>
        other?.parts.Length == parts.Length && parts.All(part => other[part.Dimension] == part.Value);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Amount);

    /// <inheritdoc/>
    public override int GetHashCode() => parts.Aggregate(0, (hash, part) => hash ^ part.GetHashCode());

    /// <summary>The amount in words, such as "[8, 10, 15] kg, 0.2 m3".</summary>
    public override string ToString() =>
        string.Join(", ", parts.Select(part => $"{part.Value} {part.Dimension}".TrimEnd()));
}
