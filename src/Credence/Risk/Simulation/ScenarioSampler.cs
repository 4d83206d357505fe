using System.Numerics;
using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>What every estimate turns out to be in every run. Threads may share it.</summary>
/// <remarks>
/// A draw is a hash of the seed, the thing's key and the run's number. No state passes from one draw to the next, so
/// neither the plan nor the order of the work can change it. Percentiles are single precision, which fills a vector
/// with twice as many and is still far finer than the error of sampling.
/// </remarks>
internal sealed class ScenarioSampler
{
    private readonly int seed;
    private readonly int firstRun;
    private readonly CancellationToken cancellation;

    // By kind of variate: each run's weighted common factor in a Gaussian copula, or none; and the weight that is left.
    private readonly (Vector<float>[] Common, float OwnWeight)[] factors;

    /// <param name="options">The runs, seed and correlation.</param>
    /// <param name="firstRun">The number of the first run, where these are a batch of a longer simulation.</param>
    /// <param name="cancellation">Looked at before each draw, which every long loop of a simulation makes.</param>
    public ScenarioSampler(SimulationOptions options, int firstRun = 0, CancellationToken cancellation = default)
    {
        this.cancellation = cancellation;
        this.firstRun = firstRun;
        Runs = options.Runs;
        seed = options.Seed;
        Correlation together = options.Together ?? new();
        string timeFactor = together.IsOverall ? "day" : "day's times";
        factors =
        [
            FactorOf("day", together.Loads),
            FactorOf(timeFactor, together.Service),
            FactorOf(timeFactor, together.Traffic),
            FactorOf("day", together.Capacity),
        ];
    }

    /// <summary>What some variates really were on one day, by their keys. All others are then as likely.</summary>
    public IReadOnlyDictionary<DrawKey, double>? Recorded { get; init; }

    public int Runs { get; }

    /// <summary>A variate in every run. The result lasts until <paramref name="scratch"/> is next written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SampleView Draw(in Variate variate, Samples scratch)
    {
        cancellation.ThrowIfCancellationRequested();
        if (variate.IsExact || Recorded is not null)
        {
            double value = Recorded?.GetValueOrDefault(variate.Key, variate.Likely) ?? variate.Likely;
            return SampleView.Always(value, scratch);
        }

        DrawKey key = variate.Key.And(seed);
        (Vector<double> low, Vector<double> high) = (new(variate.Low), new(variate.High));
        Vector<float> peak = new((float)((variate.Likely - variate.Low) / (variate.High - variate.Low)));
        (Vector<float>[] commonFactors, float ownWeight) = factors[(int)variate.Kind];
        (bool isTied, bool isContrary) = (commonFactors.Length > 0, variate.Kind == VariateKind.Capacity);
        ReadOnlySpan<Ramp> ramps = variate.Curve is { } curve ? Ramp.Of(curve) : [];
        Vector<double>[] blocks = scratch.Blocks;
        for (int pair = 0; pair < blocks.Length / 2; pair++)
        {
            Vector<float> percentile = Uniform(key, pair);
            if (isTied)
            {
                percentile = Normal.Cumulative(commonFactors[pair] + (Normal.Quantile(percentile) * ownWeight));
            }

            percentile = isContrary ? Vector<float>.One - percentile : percentile;
            Vector<float> share = ramps.IsEmpty ? Triangular(percentile, peak) : Ramp.Climb(ramps, percentile);
            blocks[2 * pair] = Vector.MinNative(high, low + (Vector.WidenLower(share) * (high - low)));
            blocks[(2 * pair) + 1] = Vector.MinNative(high, low + (Vector.WidenUpper(share) * (high - low)));
        }

        return scratch;
    }

    private (Vector<float>[] Common, float OwnWeight) FactorOf(string name, double correlation)
    {
        DrawKey key = DrawKey.Of(name).And(seed);
        Vector<float>[] common = new Vector<float>[correlation > 0 ? Samples.BlocksFor(Runs) / 2 : 0];
        for (int pair = 0; pair < common.Length; pair++)
        {
            common[pair] = Normal.Quantile(Uniform(key, pair)) * (float)Math.Sqrt(correlation);
        }

        return (common, (float)Math.Sqrt(1 - correlation));
    }

    /// <summary>Numbers strictly between 0 and 1, for the runs of two neighbouring blocks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Uniform(DrawKey key, int pair)
    {
        Vector<uint> runs = Vector<uint>.Indices + new Vector<uint>((uint)(firstRun + (pair * Vector<uint>.Count)));
        Vector<uint> bits = Hash(runs + new Vector<uint>((uint)key.Bits));
        bits = Hash(bits ^ new Vector<uint>((uint)(key.Bits >> 32)));
        return (Vector.ConvertToSingle(Vector.AsVectorInt32(bits >>> 9)) + new Vector<float>(0.5f)) * (1f / (1 << 23));
    }

    /// <summary>Wellons's lowbias32 hash. Every processor multiplies 32-bit lanes; few multiply 64-bit ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<uint> Hash(Vector<uint> bits)
    {
        bits = (bits ^ (bits >>> 16)) * 0x7FEB352D;
        bits = (bits ^ (bits >>> 15)) * 0x846CA68B;
        return bits ^ (bits >>> 16);
    }

    /// <summary>The quantile of the triangular distribution on 0 to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Triangular(Vector<float> percentile, Vector<float> peak)
    {
        // Either side of the peak is measured from its own edge, which is 0 or 1.
        Vector<float> edge = Vector.GreaterThanOrEqual<float>(percentile, peak) & Vector<float>.One;
        return Vector.Abs(edge - Vector.SquareRoot((edge - percentile) * (edge - peak)));
    }
}
