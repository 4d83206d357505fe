namespace Credence.Learning;

internal enum MeasureKind
{
    Delivery,
    Pickup,
    Service,
    Drive,
}

/// <summary>One thing that records measure, such as the kilograms delivered.</summary>
internal readonly record struct Measure(MeasureKind Kind, string Dimension = "")
{
    public static Measure Service => new(MeasureKind.Service);

    public static Measure Drive => new(MeasureKind.Drive);

    public bool IsLoad => Kind is MeasureKind.Delivery or MeasureKind.Pickup;

    /// <summary>What the problem says of it at a stop; null for nothing.</summary>
    public Estimate? At(Stop stop) => Kind switch
    {
        MeasureKind.Delivery => stop.Delivery[Dimension],
        MeasureKind.Pickup => stop.Pickup[Dimension],
        _ => stop.Service.High > 0 ? stop.Service : default(Estimate?),
    };

    public Stop Set(Stop stop, Estimate? value) => Kind switch
    {
        MeasureKind.Delivery => stop with { Delivery = stop.Delivery.With(Dimension, value) },
        MeasureKind.Pickup => stop with { Pickup = stop.Pickup.With(Dimension, value) },
        _ => stop with { Service = value ?? 0 },
    };

    public override string ToString() => $"{Kind.ToString().ToLowerInvariant()} {Dimension}".TrimEnd();
}
