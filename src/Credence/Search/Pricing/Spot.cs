using System.Runtime.CompilerServices;
using Credence.Crisp;

namespace Credence.Search.Pricing;

/// <summary>A stop in one period's travel, in single floats, ready to be set against many positions.</summary>
internal readonly struct Spot
{
    /// <summary>Several times the relative error of a single float.</summary>
    public const float Blur = 1e-6f;

    public readonly float X, Y, Z, Pace, StepsPerUnit, Step, RoundingBias;

    /// <summary>By how many minutes the two hops of a detour may be overstated.</summary>
    public readonly float MinutesInDoubt;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Spot(CrispTravel travel, int stop)
    {
        if (travel.Matrix is null)
        {
            (Point point, Point origin) = (travel.Points[stop], travel.Origin);
            (X, Y, Z) = ((float)(point.X - origin.X), (float)(point.Y - origin.Y), (float)(point.Z - origin.Z));
            (Pace, StepsPerUnit, RoundingBias) =
                ((float)travel.Pace, (float)travel.StepsPerUnit, (float)travel.RoundingBias);
            Step = (float)travel.Step;
            MinutesInDoubt = 2 * Pace * (Step + (Blur * (float)travel.Extent));
        }
    }
}
