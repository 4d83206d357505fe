using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Credence.Search.Tours;

/// <summary>
/// Reads and moves a tour's arrays a whole vector at a time. Each may run up to one vector past the items asked for,
/// so the arrays come from <see cref="New"/>, which leaves that room. This is the engine's only unchecked access.
/// </summary>
internal static class Blocks
{
    /// <summary>The positions that one vector holds. Narrower processors do each vector in two or four parts.</summary>
    public const int Width = 16;

    private const int Bytes = 64;

    public static T[] New<T>(int length) where T : unmanaged => new T[length + (Bytes / Unsafe.SizeOf<T>()) + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> At(this float[] lane, int index)
    {
        Debug.Assert(index >= 0 && index + Width <= lane.Length);
        return Vector512.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(lane), (nuint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy<T>(T[] source, T[] target, int count) where T : unmanaged =>
        CopyUpwards(ref BytesOf(source, 0, count), ref BytesOf(target, 0, count), count * Unsafe.SizeOf<T>());

    /// <summary>Slides the last <paramref name="count"/> items in use; whatever lies after them is lost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Slide<T>(T[] items, int from, int to, int count) where T : unmanaged
    {
        ref byte source = ref BytesOf(items, from, count);
        ref byte target = ref BytesOf(items, to, count);
        int length = count * Unsafe.SizeOf<T>();
        if (to < from)
        {
            CopyUpwards(ref source, ref target, length);
            return;
        }

        for (int offset = (length - 1) & -Bytes; offset >= 0; offset -= Bytes)
        {
            Vector512.LoadUnsafe(ref source, (nuint)offset).StoreUnsafe(ref target, (nuint)offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyUpwards(ref byte source, ref byte target, int length)
    {
        for (int offset = 0; offset < length; offset += Bytes)
        {
            Vector512.LoadUnsafe(ref source, (nuint)offset).StoreUnsafe(ref target, (nuint)offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte BytesOf<T>(T[] items, int index, int count) where T : unmanaged
    {
        Debug.Assert(index >= 0 && (items.Length - index - count) * Unsafe.SizeOf<T>() >= Bytes);
        return ref Unsafe.As<T, byte>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), index));
    }
}
