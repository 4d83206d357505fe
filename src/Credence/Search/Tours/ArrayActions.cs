using System.Runtime.CompilerServices;

namespace Credence.Search.Tours;

/// <summary>Something done to each of a tour's arrays, so that the list of them stands in one place.</summary>
internal interface IArrayAction
{
    void Apply<T>(T[] source, ref T[] target, int itemsPerNode = 1) where T : unmanaged;
}

internal readonly struct CopyFirst(int nodes) : IArrayAction
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Apply<T>(T[] source, ref T[] target, int itemsPerNode = 1) where T : unmanaged =>
        Blocks.Copy(source, target, nodes * itemsPerNode);
}

internal readonly struct Resize(int nodes) : IArrayAction
{
    public void Apply<T>(T[]? source, ref T[] target, int itemsPerNode = 1) where T : unmanaged
    {
        target = Blocks.New<T>(nodes * itemsPerNode);
        source?.CopyTo(target, 0);
    }
}
