using System.Runtime.CompilerServices;
using Credence.Crisp;

namespace Credence.Search.Routes;

/// <summary>A stop in one period's travel, in single floats, ready to be set against many positions.</summary>
internal struct FloatStop
{
    /// <summary>Several times the relative error of a single float.</summary>
    public const float RelativeError = 1e-6f;

    public int Index, Period;

    public float X, Y, Z, Pace, StepsPerUnit, Step, RoundingBias;

    /// <summary>By how many minutes the two legs of a detour may be overstated.</summary>
    public float MinutesError;

    /// <summary>In the first dimension, erring low.</summary>
    public float Delivery, Pickup;

    public float Service, EarliestEnd, LatestBegin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Load<TFeatures>(CrispProblem problem, int stop) where TFeatures : struct, IFeatures
    {
        Index = stop;
        Locate(problem.Travel[0], period: 0);
        Delivery = (float)problem.Deliveries[stop * problem.Dimensions] * (1 - RelativeError);
        if (TFeatures.Pickups)
        {
            Pickup = (float)problem.Pickups[stop * problem.Dimensions] * (1 - RelativeError);
        }

        if (TFeatures.Timed)
        {
            ref readonly DurationSegment visit = ref problem.Visits[stop];
            (Service, EarliestEnd, LatestBegin) =
                ((float)visit.Busy, (float)visit.EarliestEnd, (float)visit.LatestBegin);
        }
    }

    /// <summary>Stands for this stop and then some more at its place. Returns the minutes that they add.</summary>
    public double Append(CrispProblem problem, ReadOnlySpan<int> followers)
    {
        (DurationSegment visit, double delivery, double pickup) = (problem.Visits[Index], 0, 0);
        foreach (int stop in followers)
        {
            visit = visit.Merge(0, problem.Visits[stop]);
            delivery += problem.Deliveries[stop * problem.Dimensions];
            pickup += problem.Pickups[stop * problem.Dimensions];
        }

        Delivery += (float)delivery * (1 - RelativeError);
        Pickup += (float)pickup * (1 - RelativeError);
        (Service, EarliestEnd, LatestBegin) = ((float)visit.Busy, (float)visit.EarliestEnd, (float)visit.LatestBegin);
        return visit.Busy - problem.Visits[Index].Busy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Locate(CrispTravel travel, int period)
    {
        Period = period;
        if (travel.Matrix is not null)
        {
            MinutesError = 0;
            return;
        }

        (Point point, Point origin) = (travel.Points[Index], travel.Origin);
        (X, Y, Z) = ((float)(point.X - origin.X), (float)(point.Y - origin.Y), (float)(point.Z - origin.Z));
        (Pace, RoundingBias) = ((float)travel.Pace, (float)travel.RoundingBias);
        (StepsPerUnit, Step) = ((float)travel.StepsPerUnit, (float)travel.Step);
        MinutesError = 2 * Pace * (Step + (RelativeError * (float)travel.Extent));
    }
}
