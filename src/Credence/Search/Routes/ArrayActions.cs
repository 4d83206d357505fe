using System.Runtime.CompilerServices;
using Credence.Common;

namespace Credence.Search.Routes;

/// <summary>Something done to each of a route's arrays, so that the list of them stands in one place.</summary>
internal interface IArrayAction
{
    void Apply<T>(T[] source, ref T[] target) where T : unmanaged;
}

internal readonly struct CopyFirst(int nodes) : IArrayAction
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Apply<T>(T[] source, ref T[] target) where T : unmanaged =>
        VectorArrays.Copy(source, target, nodes);
}

internal readonly struct Resize(int nodes) : IArrayAction
{
    public void Apply<T>(T[]? source, ref T[] target) where T : unmanaged =>
        target = VectorArrays.Resized(source, nodes);
}
