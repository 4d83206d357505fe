namespace Credence.Formats;

/// <summary>Turns plain numbers into estimates, by factors for low, likely and high.</summary>
internal static class Spreads
{
    public static Estimate Times(Estimate value, Estimate factors) =>
        value.Curve is not null && factors.IsExact ? value.Scaled(factors.Likely)
        : factors.Curve is not null && value.IsExact ? factors.Scaled(value.Likely)
        : new(
            Unit.Times(value.Low, factors.Low),
            Unit.Times(value.Likely, factors.Likely),
            Unit.Times(value.High, factors.High));

    /// <summary>A load that is an estimate already stays as it is.</summary>
    public static Stop[] OnLoads(IReadOnlyList<Stop> stops, Estimate spread, ReadLog log)
    {
        if (stops.Count(stop => !stop.Delivery.IsExact || !stop.Pickup.IsExact) is > 0 and int estimated)
        {
            log.Note(
                "--demand-spread", $"The file's own estimates are kept, at {ReadLog.Count(estimated, "stop")}.");
        }

        return [.. stops.Select(stop => stop with { Delivery = Spread(stop.Delivery), Pickup = Spread(stop.Pickup) })];

        Amount Spread(Amount load) => Amounts.Of(
            from part in load.Parts()
            select (part.Dimension, part.Value.IsExact ? Times(part.Value, spread) : part.Value));
    }

    /// <summary>A plain spread, such as 1.2 for a slow day, still multiplies. An estimated one is replaced.</summary>
    public static Travel OnTravel(Travel travel, Estimate spread) =>
        (travel.Duration ?? travel.Distance)?.IsExact == false
            ? throw new InputException("--travel-spread", "the matrix holds estimates already; leave the option out.")
            : travel with { Spread = travel.Spread.IsExact ? Times(travel.Spread, spread) : spread };
}
