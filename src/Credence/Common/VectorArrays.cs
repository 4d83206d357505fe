using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Credence.Common;

/// <summary>
/// Reads and moves a route's arrays a whole vector at a time. Each may run up to one vector past the items asked for,
/// so the arrays come from <see cref="New"/>, which leaves that room. This is the engine's only unchecked access.
/// </summary>
internal static class VectorArrays
{
    /// <summary>
    /// The positions that one vector holds. A processor with narrower registers does each in two parts.
    /// </summary>
    public const int Width = 8;

    /// <summary>The widest register that any processor has.</summary>
    private const int Bytes = 64;

    private static int Stride => Vector.IsHardwareAccelerated ? Vector<byte>.Count : 1;

    /// <summary>How many four-byte items <see cref="Move"/> moves.</summary>
    public static int FloatsPerMove => Math.Max(1, Stride / sizeof(float));

    public static T[] New<T>(int length) where T : unmanaged => new T[length + (Bytes / Unsafe.SizeOf<T>()) + 1];

    public static T[] Resized<T>(T[]? items, int length) where T : unmanaged
    {
        T[] longer = New<T>(length);
        items?.CopyTo(longer, 0);
        return longer;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> At(this float[] lane, int index)
    {
        Debug.Assert(index >= 0 && index + Width <= lane.Length);
        return Vector256.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(lane), (nuint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Copy<T>(T[] source, T[] target, int count) where T : unmanaged =>
        CopyUpwards(ref BytesOf(source, 0, count), ref BytesOf(target, 0, count), count * Unsafe.SizeOf<T>());

    /// <summary>Moves one register's worth of items or, with no vectors, one item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Move<T>(T[] items, int from, int to) where T : unmanaged
    {
        if (Vector.IsHardwareAccelerated)
        {
            MoveOne(ref BytesOf(items, from, 0), ref BytesOf(items, to, 0), 0);
        }
        else
        {
            items[to] = items[from];
        }
    }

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

        for (int offset = (length - 1) & -Stride; offset >= 0; offset -= Stride)
        {
            MoveOne(ref source, ref target, (nuint)offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyUpwards(ref byte source, ref byte target, int length)
    {
        for (int offset = 0; offset < length; offset += Stride)
        {
            MoveOne(ref source, ref target, (nuint)offset);
        }
    }

    /// <summary>
    /// Moves what one register holds. A wider vector would be moved in parts, and overwrite its own source.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MoveOne(ref byte source, ref byte target, nuint offset)
    {
        if (Vector.IsHardwareAccelerated)
        {
            Vector.LoadUnsafe(ref source, offset).StoreUnsafe(ref target, offset);
        }
        else
        {
            Unsafe.Add(ref target, offset) = Unsafe.Add(ref source, offset);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref byte BytesOf<T>(T[] items, int index, int count) where T : unmanaged
    {
        Debug.Assert(index >= 0 && (items.Length - index - count) * Unsafe.SizeOf<T>() >= Bytes);
        return ref Unsafe.As<T, byte>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(items), index));
    }
}
