using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Credence.Risk;

/// <summary>One number for each run, in blocks as wide as the processor's vectors. It begins as zeros.</summary>
/// <remarks>
/// Spare lanes at the end are driven as further runs, and never counted. Loops over blocks, here and elsewhere, ask
/// for full optimisation at once, since a whole simulation can be over before the runtime would recompile them.
/// </remarks>
internal sealed class Samples(int runs)
{
    public Vector<double>[] Blocks { get; } = new Vector<double>[BlocksFor(runs)];

    public Span<double> Values => MemoryMarshal.Cast<Vector<double>, double>(Blocks.AsSpan())[..runs];

    /// <summary>An even number, since one vector of single-precision draws fills two blocks.</summary>
    public static int BlocksFor(int runs) => (runs + Vector<float>.Count - 1) / Vector<float>.Count * 2;

    public void Clear() => Array.Clear(Blocks);

    public void CopyFrom(Samples other) => Array.Copy(other.Blocks, Blocks, Blocks.Length);

    public void Fill(double value) => MemoryMarshal.Cast<Vector<double>, double>(Blocks.AsSpan()).Fill(value);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(SampleView amounts, double factor = 1)
    {
        Vector<double>[] blocks = Blocks;
        for (int block = 0; block < blocks.Length; block++)
        {
            blocks[block] += amounts[block] * factor;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(SampleView amounts, SampleView factors)
    {
        Vector<double>[] blocks = Blocks;
        for (int block = 0; block < blocks.Length; block++)
        {
            blocks[block] += amounts[block] * factors[block];
        }
    }

    /// <summary>Adds 1 in each run where <paramref name="values"/> is above the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddOneWhereAbove(SampleView values, double limit)
    {
        Vector<double>[] blocks = Blocks;
        for (int block = 0; block < blocks.Length; block++)
        {
            blocks[block] += Vector.GreaterThan<double>(values[block], new(limit)) & Vector<double>.One;
        }
    }

    public double ShareAbove(double limit) => (double)CountAbove(limit) / runs;

    public double ShareWithin(double limit) => (double)(runs - CountAbove(limit)) / runs;

    public SampleMean Mean() => SampleMean.Of(Values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long CountAbove(double limit)
    {
        if (double.IsPositiveInfinity(limit))
        {
            return 0;
        }

        int fullBlocks = runs / Vector<double>.Count;
        Vector<long> counts = Vector<long>.Zero;
        foreach (Vector<double> block in Blocks.AsSpan(0, fullBlocks))
        {
            // A comparison that holds gives −1.
            counts -= Vector.GreaterThan(block, new Vector<double>(limit));
        }

        long count = Vector.Sum(counts);
        foreach (double value in Values[(fullBlocks * Vector<double>.Count)..])
        {
            count += value > limit ? 1 : 0;
        }

        return count;
    }
}
