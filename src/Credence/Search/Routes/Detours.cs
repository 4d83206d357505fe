using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Common;
using Credence.Crisp;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Credence.Search.Routes;

/// <summary>The legs into and out of a stop at eight positions of a route, roughly, and never much too long.</summary>
internal readonly record struct Detours(Floats DistanceIn, Floats DistanceOut, Floats MinutesIn, Floats MinutesOut)
{
    /// <summary>From coordinates. On the globe these are chords, a little shorter than the arcs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Detours InSpace<TFeatures>(WorkingRoute route, int first, in FloatStop stop)
        where TFeatures : struct, IFeatures
    {
        Floats inward = Distances<TFeatures>(route, first, stop);
        Floats outward = Distances<TFeatures>(route, first + 1, stop);
        if (!TFeatures.Planar && route.Vehicle.IsOpen)
        {
            outward &= Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(route.Count - first)).AsSingle();
        }

        return new Detours(inward, outward, inward * stop.Pace, outward * stop.Pace);
    }

    [MethodImpl(HotPath.Options)]
    public static Detours InMatrix(WorkingRoute route, int first, CrispMatrix matrix, int place, float[] buffer)
    {
        const int Width = VectorArrays.Width;
        CrispTravel travel = route.Travel;
        int positions = Math.Min(Width, route.Count + 1 - first);
        CrispMatrix.LegPair[]? row = matrix.LegsAt(place);
        int other = travel.RowOf(route.Nodes[first]);
        CrispMatrix.LegPair legs = row is null ? matrix.LegsBetween(place, other) : row[other];
        for (int lane = 0; lane < positions; lane++)
        {
            (buffer[lane], buffer[(2 * Width) + lane]) = (legs.DistanceIn, legs.MinutesIn);
            int next = route.Nodes[first + lane + 1];
            legs = next == travel.OpenEnd ? default
                : row is null ? matrix.LegsBetween(place, travel.RowOf(next))
                : row[travel.RowOf(next)];
            (buffer[Width + lane], buffer[(3 * Width) + lane]) = (legs.DistanceOut, legs.MinutesOut);
        }

        return new Detours(buffer.At(0), buffer.At(Width), buffer.At(2 * Width), buffer.At(3 * Width));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Distances<TFeatures>(WorkingRoute route, int first, in FloatStop stop)
        where TFeatures : struct, IFeatures
    {
        Floats x = route.Vectors.X.At(first) - Vector256.Create(stop.X);
        Floats y = route.Vectors.Y.At(first) - Vector256.Create(stop.Y);
        Floats squared = (x * x) + (y * y);
        if (!TFeatures.Planar)
        {
            Floats z = route.Vectors.Z.At(first) - Vector256.Create(stop.Z);
            squared += z * z;
        }

        Floats distances = Vector256.Sqrt(squared);
        return stop.StepsPerUnit == 0
            ? distances
            : Vector256.Floor((distances * stop.StepsPerUnit) + Vector256.Create(stop.RoundingBias)) * stop.Step;
    }
}
