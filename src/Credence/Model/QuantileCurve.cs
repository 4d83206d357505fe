using System.Collections.Immutable;

namespace Credence;

/// <summary>A distribution as points of its quantile function, joined by straight lines.</summary>
internal sealed class QuantileCurve : IEquatable<QuantileCurve>
{
    private const int MostPoints = 200;

    /// <exception cref="InputException">The points do not rise from probability 0 to 1.</exception>
    public QuantileCurve(IEnumerable<(double Probability, double Value)> points, double? planned)
    {
        Points = [.. points.Take(MostPoints + 1)];
        Planned = Require.NotNegative(planned, "planned");
        if (Points is not [(0, _), .., (1, _)] || Points.Length > MostPoints)
        {
            throw new InputException(
                "quantiles", $"give 2 to {MostPoints} points, the first at probability 0 and the last at 1.");
        }

        foreach ((int index, (double probability, double value)) in Points.Index())
        {
            string place = FormattableString.Invariant($"quantiles[{index}]");
            Require.NotNegative(value, place);
            if (index > 0 && !(probability > Points[index - 1].Probability && value >= Points[index - 1].Value))
            {
                throw new InputException(
                    place, "the point is out of order; probabilities must rise, and values may not fall.");
            }
        }
    }

    public ImmutableArray<(double Probability, double Value)> Points { get; }

    /// <summary>The figure that it was learned for, such as today's order; null if there was none.</summary>
    public double? Planned { get; }

    public double At(double probability)
    {
        int upper = 1;
        while (Points[upper].Probability < probability)
        {
            upper++;
        }

        ((double from, double low), (double to, double high)) = (Points[upper - 1], Points[upper]);
        return probability == to ? high : Math.Min(high, low + ((high - low) * (probability - from) / (to - from)));
    }

    public QuantileCurve Scaled(double factor) =>
        new(Points.Select(point => (point.Probability, point.Value * factor)), Planned * factor);

    public bool Equals(QuantileCurve? other) =>
        other is not null && Planned == other.Planned && Points.SequenceEqual(other.Points);

    public override bool Equals(object? obj) => Equals(obj as QuantileCurve);

    public override int GetHashCode() => HashCode.Combine(Points.Length, Points[^1]);
}
