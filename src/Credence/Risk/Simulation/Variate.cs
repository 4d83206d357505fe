namespace Credence.Risk;

/// <summary>An estimate and the key of its draws. Two with one key are at the same percentile in every run.</summary>
/// <remarks>The default is a plain 0.</remarks>
internal readonly record struct Variate(double Low, double Likely, double High, DrawKey Key)
{
    public Variate(Estimate estimate, DrawKey key, VariateKind kind = VariateKind.Load)
        : this(estimate.Low, estimate.Likely, estimate.High, key) => (Curve, Kind) = (estimate.Curve, kind);

    /// <summary>Its distribution; null for a triangle.</summary>
    public QuantileCurve? Curve { get; }

    public VariateKind Kind { get; init; }

    public bool IsExact => Low == High;

    public static Variate Delivery(Stop stop, string dimension) =>
        new(stop.Delivery[dimension] ?? default, DrawKey.Of("delivery").And(stop.Id).And(dimension));

    public static Variate Pickup(Stop stop, string dimension) =>
        new(stop.Pickup[dimension] ?? default, DrawKey.Of("pickup").And(stop.Id).And(dimension));

    public static Variate Service(Stop stop) =>
        new(stop.Service, DrawKey.Of("service").And(stop.Id), VariateKind.Service);

    public static Variate Access(Stop stop) => new(stop.Access, DrawKey.Of("access").And(stop.Id), VariateKind.Service);

    /// <summary>What the route's own vehicle holds, the same in every period; null for no limit.</summary>
    public static Variate? Capacity(CheckedRoute route, string dimension)
    {
        DrawKey key = DrawKey.Of("capacity").And(route.Vehicle.Id).And(route.Unit).And(dimension);
        return route.Vehicle.Capacity[dimension] is { } limit
            ? new Variate(limit, key, VariateKind.Capacity)
            : null;
    }

    /// <summary>The sum of two triangles, drawn as one with this key.</summary>
    public Variate Plus(Variate other) =>
        this with { Low = Low + other.Low, Likely = Likely + other.Likely, High = High + other.High };
}
