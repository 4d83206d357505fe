using System.Numerics;
using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>A view of a number in every run. A plain number is one block that stands for all.</summary>
internal readonly struct Drawn
{
    private readonly Vector<double>[] blocks;
    private readonly int indexMask;

    private Drawn(Column column, int indexMask) => (blocks, this.indexMask) = (column.Blocks, indexMask);

    public Vector<double> this[int block]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => blocks[block & indexMask];
    }

    public static implicit operator Drawn(Column column) => new(column, ~0);

    public static Drawn Always(double value, Column scratch)
    {
        scratch.Blocks[0] = new Vector<double>(value);
        return new Drawn(scratch, 0);
    }
}
