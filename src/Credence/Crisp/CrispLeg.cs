namespace Credence.Crisp;

/// <summary>The drive from one node to the next.</summary>
/// <param name="Distance">The distance that is paid for.</param>
/// <param name="Length">The distance that counts towards a vehicle's limit; infinite where there is no road.</param>
/// <param name="Minutes">The time from leaving to standing at the next door.</param>
internal readonly record struct CrispLeg(double Distance, double Length, double Minutes)
{
    public static CrispLeg NoRoad => new(0, double.PositiveInfinity, 0);

    public bool IsMissing => Length == double.PositiveInfinity;
}
