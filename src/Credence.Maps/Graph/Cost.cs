namespace Credence.Maps.Graph;

/// <summary>What a drive takes, in whole numbers, which add up the same with shortcuts as without.</summary>
/// <param name="Weight">What searches minimise: the time with penalties, in hundredths of a second.</param>
/// <param name="Centiseconds">The time without penalties.</param>
/// <param name="Decimetres">The distance.</param>
internal readonly record struct Cost(int Weight, int Centiseconds, int Decimetres)
{
    /// <summary>Over 100 days, or 100,000 km. Sums stop here, so that adding two never overflows.</summary>
    private const int Most = (int.MaxValue / 2) - 1;

    public static Cost Unreachable => new(int.MaxValue, 0, 0);

    public bool IsReachable => Weight != int.MaxValue;

    public double Metres => Decimetres / 10.0;

    public static Cost operator +(Cost one, Cost other) => new(
        Math.Min(one.Weight + other.Weight, Most),
        Math.Min(one.Centiseconds + other.Centiseconds, Most),
        Math.Min(one.Decimetres + other.Decimetres, Most));

    public static Cost operator -(Cost whole, Cost part) =>
        new(whole.Weight - part.Weight, whole.Centiseconds - part.Centiseconds, whole.Decimetres - part.Decimetres);

    public static Cost operator *(Cost cost, double share) =>
        new(Whole(cost.Weight * share), Whole(cost.Centiseconds * share), Whole(cost.Decimetres * share));

    public static Cost Of(double seconds, double metres, double penaltySeconds) =>
        new(Whole(100 * (seconds + penaltySeconds)), Whole(100 * seconds), Whole(10 * metres));

    private static int Whole(double value) => (int)Math.Min(value + 0.5, Most);
}
