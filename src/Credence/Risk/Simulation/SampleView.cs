using System.Numerics;
using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>A view of a number in every run. A plain number is one block that stands for all.</summary>
internal readonly struct SampleView
{
    private readonly Vector<double>[] blocks;
    private readonly int indexMask;

    private SampleView(Samples samples, int indexMask) => (blocks, this.indexMask) = (samples.Blocks, indexMask);

    public Vector<double> this[int block]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => blocks[block & indexMask];
    }

    public static implicit operator SampleView(Samples samples) => new(samples, ~0);

    public static SampleView Always(double value, Samples scratch)
    {
        scratch.Blocks[0] = new Vector<double>(value);
        return new SampleView(scratch, 0);
    }
}
