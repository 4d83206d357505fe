using Credence.Common;

namespace Credence.Methods.Generating;

/// <summary>
/// The generators' distributions. <see cref="Random"/> may change between versions of .NET, and logarithms and sines
/// differ between platforms, so they use none of them.
/// </summary>
internal static class RandomRanges
{
    public static double Between(this RandomNumberGenerator random, double least, double most) =>
        least + (random.NextDouble() * (most - least));

    /// <summary>Both ends are included.</summary>
    public static int Whole(this RandomNumberGenerator random, int least, int most) =>
        least + (int)(random.NextDouble() * (most - least + 1));

    /// <summary>No further from 0 than the radius.</summary>
    public static double BellShaped(this RandomNumberGenerator random, double radius) =>
        radius * (random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5) / 1.5;
}
