namespace Credence.Methods.Generating;

/// <summary>
/// Seeded numbers by SplitMix64. <see cref="Random"/> may change between versions of .NET, and logarithms and sines
/// differ between platforms, so the generators use none of them.
/// </summary>
internal sealed class Draws(int seed)
{
    private ulong state = (ulong)seed;

    public int Seed => seed;

    public double Between(double least, double most) => least + (Fraction() * (most - least));

    public int Whole(int least, int most) => least + (int)(Fraction() * (most - least + 1));

    public bool Chance(double probability) => Fraction() < probability;

    /// <summary>A bell-shaped number no further from 0 than the reach.</summary>
    public double Within(double reach) => reach * (Fraction() + Fraction() + Fraction() - 1.5) / 1.5;

    private double Fraction()
    {
        ulong bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return ((bits ^ (bits >> 31)) >> 11) / (double)(1UL << 53);
    }
}
