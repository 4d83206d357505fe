using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Credence.Risk;

/// <summary>Finds exact percentiles by nearest rank, for up to a given number of values.</summary>
/// <remarks>
/// Sorting each visit's runs would take far longer than driving them. A histogram shows which bucket holds a rank, and
/// only that bucket is looked at again.
/// </remarks>
internal sealed class Percentiles(int mostValues)
{
    private const int MostBuckets = 1024;
    private const int FewEnoughToSort = 48;

    private readonly double[] scratch = new double[mostValues];

    /// <summary>The least values that 5%, 50% and 95% of all do not exceed.</summary>
    public (double P5, double P50, double P95) Of(ReadOnlySpan<double> values)
    {
        Span<double> found = stackalloc double[3];
        Select(values, [Rank(values.Length, 5), Rank(values.Length, 50), Rank(values.Length, 95)], found);
        return (found[0], found[1], found[2]);
    }

    private static int Rank(long count, int percent) => (int)(((count * percent) + 99) / 100) - 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Least, double Most) Range(ReadOnlySpan<double> values)
    {
        (Vector<double> lows, Vector<double> highs) = (new(values[0]), new(values[0]));
        foreach (Vector<double> block in MemoryMarshal.Cast<double, Vector<double>>(values))
        {
            lows = Vector.MinNative(lows, block);
            highs = Vector.MaxNative(highs, block);
        }

        (double least, double most) = (values[0], values[0]);
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            // The last few values may lie in no whole block.
            double last = values[Math.Max(0, values.Length - 1 - lane)];
            least = Math.Min(least, Math.Min(lows[lane], last));
            most = Math.Max(most, Math.Max(highs[lane], last));
        }

        return (least, most);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Select(ReadOnlySpan<double> values, ReadOnlySpan<int> ranks, Span<double> found)
    {
        // Many values may equal the least: all those of the runs that wait for a window.
        (double least, double most) = Range(values);
        int ties = least == most
            ? values.Length
            : MemoryMarshal.Cast<double, long>(values).Count(BitConverter.DoubleToInt64Bits(least));
        found.Fill(least);
        if (ranks[^1] < ties)
        {
            return;
        }

        Span<int> counts = stackalloc int[Math.Min(MostBuckets, values.Length)];
        double scale = (counts.Length - 0.5) / (most - least);
        if (values.Length <= FewEnoughToSort || double.IsInfinity(scale))
        {
            values.CopyTo(scratch);
            Array.Sort(scratch, 0, values.Length);
            for (int index = 0; index < ranks.Length; index++)
            {
                found[index] = scratch[ranks[index]];
            }

            return;
        }

        foreach (double value in values)
        {
            counts[double.ConvertToIntegerNative<int>((value - least) * scale)]++;
        }

        for (int index = 0, bucket = 0, below = 0; index < ranks.Length; index++)
        {
            while (below + counts[bucket] <= ranks[index])
            {
                below += counts[bucket++];
            }

            if (ranks[index] >= ties)
            {
                Select(Gather(values, least, scale, bucket), [ranks[index] - below], found.Slice(index, 1));
            }
        }
    }

    /// <summary>Copies one bucket's values to the start of the scratch array, where they may already be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Span<double> Gather(ReadOnlySpan<double> values, double least, double scale, int bucket)
    {
        (double[] gathered, int count) = (scratch, 0);
        (Vector<double> origin, Vector<double> wanted) = (new(least), new(bucket));
        for (int start = 0; start < values.Length; start += Vector<double>.Count)
        {
            int end = Math.Min(values.Length, start + Vector<double>.Count);
            if (end == values.Length
                || Vector.EqualsAny(Vector.Floor((new Vector<double>(values[start..]) - origin) * scale), wanted))
            {
                foreach (double value in values[start..end])
                {
                    gathered[count] = value;
                    count += double.ConvertToIntegerNative<int>((value - least) * scale) == bucket ? 1 : 0;
                }
            }
        }

        return gathered.AsSpan(0, count);
    }
}
