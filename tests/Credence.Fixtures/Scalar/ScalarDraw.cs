using System.Numerics;
using Credence.Risk;

namespace Credence.Fixtures;

/// <summary>
/// One estimate, drawn for one run at a time. It gives the numbers that <see cref="ScenarioSampler"/> gives.
/// </summary>
internal sealed class ScalarDraw(Variate variate, SimulationOptions options)
{
    private readonly (double Low, double High) range = (variate.Low, variate.High);
    private readonly float peak = (float)((variate.Likely - variate.Low) / (variate.High - variate.Low));
    private readonly bool isAnticorrelated = variate.Kind == VariateKind.Capacity;
    private readonly ulong key = variate.Key.And(options.Seed).Bits;
    private readonly ulong dayKey = DrawKey.Of("day").And(options.Seed).Bits;
    private readonly double correlation = options.Correlation;

    public double High => range.High;

    public double In(int run) => range.Low == range.High ? range.Low : Estimated(run);

    private static float Uniform(ulong key, int run) =>
        ((Hash(Hash((uint)run + (uint)key) ^ (uint)(key >> 32)) >> 9) + 0.5f) * (1f / (1 << 23));

    private static uint Hash(uint bits)
    {
        bits = (bits ^ (bits >> 16)) * 0x7FEB352D;
        bits = (bits ^ (bits >> 15)) * 0x846CA68B;
        return bits ^ (bits >> 16);
    }

    private double Estimated(int run)
    {
        float percentile = correlation == 0 ? Uniform(key, run) : Tied(run);
        percentile = isAnticorrelated ? 1 - percentile : percentile;

        // Without a branch, which the processor would guess wrongly half of the time.
        int edge = percentile >= peak ? 1 : 0;
        float share = Math.Abs(edge - MathF.Sqrt((edge - percentile) * (edge - peak)));
        return double.MinNative(range.High, range.Low + (share * (range.High - range.Low)));
    }

    private float Tied(int run) => Normal.Cumulative(
        (Normal.Quantile(new Vector<float>(Uniform(dayKey, run))) * (float)Math.Sqrt(correlation))
        + (Normal.Quantile(new Vector<float>(Uniform(key, run))) * (float)Math.Sqrt(1 - correlation)))[0];
}
