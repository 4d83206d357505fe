namespace Credence.Maps.Graph;

/// <summary>What a drive takes.</summary>
/// <param name="Weight">
/// What searches minimise: hundredths of a second, with penalties. Whole numbers add up the same in any order.
/// </param>
/// <param name="Seconds">The time without penalties.</param>
/// <param name="Metres">The distance.</param>
internal readonly record struct Cost(int Weight, float Seconds, float Metres)
{
    /// <summary>Over a hundred days. Sums stop here, so that adding two never overflows.</summary>
    public const int MostWeight = (int.MaxValue / 2) - 1;

    public static Cost Unreachable => new(int.MaxValue, float.NaN, float.NaN);

    public bool IsReachable => Weight != int.MaxValue;

    public static Cost operator +(Cost one, Cost other) => new(
        Math.Min(one.Weight + other.Weight, MostWeight), one.Seconds + other.Seconds, one.Metres + other.Metres);

    public static Cost operator -(Cost whole, Cost part) =>
        new(whole.Weight - part.Weight, whole.Seconds - part.Seconds, whole.Metres - part.Metres);

    public static Cost operator *(Cost cost, double share) =>
        new((int)(cost.Weight * share), (float)(cost.Seconds * share), (float)(cost.Metres * share));

    public static Cost Of(double seconds, double metres, double penaltySeconds) =>
        new((int)Math.Min(Math.Ceiling(100 * (seconds + penaltySeconds)), MostWeight), (float)seconds, (float)metres);
}
