using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Credence.Crisp;
using Credence.Search.Tours;
using Floats = System.Runtime.Intrinsics.Vector256<float>;

namespace Credence.Search.Pricing;

/// <summary>The hops into and out of a stop at eight positions of a tour, roughly, and never much too long.</summary>
internal readonly record struct Detours(Floats PriceIn, Floats PriceOut, Floats MinutesIn, Floats MinutesOut)
{
    /// <summary>From coordinates. On the globe these are chords, a little shorter than the arcs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Detours InSpace<TRules>(Tour tour, int first, in Spot spot) where TRules : struct, IRules
    {
        Floats inward = Distances<TRules>(tour, first, spot);
        Floats outward = Distances<TRules>(tour, first + 1, spot);
        if (!TRules.Planar && tour.Vehicle.IsOpen)
        {
            outward &= Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(tour.Count - first)).AsSingle();
        }

        return new Detours(inward, outward, inward * spot.Pace, outward * spot.Pace);
    }

    [MethodImpl(Hot.Path)]
    public static Detours InMatrix(Tour tour, int first, CrispMatrix.BothWays[] row, float[] buffer)
    {
        const int Width = Blocks.Width;
        CrispTravel travel = tour.Travel;
        int positions = Math.Min(Width, tour.Count + 1 - first);
        CrispMatrix.BothWays hops = row[travel.RowOf(tour.Nodes[first])];
        for (int lane = 0; lane < positions; lane++)
        {
            (buffer[lane], buffer[(2 * Width) + lane]) = (hops.PriceIn, hops.MinutesIn);
            int next = tour.Nodes[first + lane + 1];
            hops = next == travel.Nowhere ? default : row[travel.RowOf(next)];
            (buffer[Width + lane], buffer[(3 * Width) + lane]) = (hops.PriceOut, hops.MinutesOut);
        }

        return new Detours(buffer.At(0), buffer.At(Width), buffer.At(2 * Width), buffer.At(3 * Width));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Floats Distances<TRules>(Tour tour, int first, in Spot spot) where TRules : struct, IRules
    {
        Floats x = tour.Lanes.X.At(first) - Vector256.Create(spot.X);
        Floats y = tour.Lanes.Y.At(first) - Vector256.Create(spot.Y);
        Floats squared = (x * x) + (y * y);
        if (!TRules.Planar)
        {
            Floats z = tour.Lanes.Z.At(first) - Vector256.Create(spot.Z);
            squared += z * z;
        }

        Floats distances = Vector256.Sqrt(squared);
        return spot.StepsPerUnit == 0
            ? distances
            : Vector256.Floor((distances * spot.StepsPerUnit) + Vector256.Create(spot.RoundingBias)) * spot.Step;
    }
}
