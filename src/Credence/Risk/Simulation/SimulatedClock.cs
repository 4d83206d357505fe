using System.Numerics;
using System.Runtime.CompilerServices;

namespace Credence.Risk;

/// <summary>The time of day on a route in every run, and what that timing has cost.</summary>
internal sealed class SimulatedClock(int runs)
{
    public Samples Time { get; } = new(runs);

    /// <summary>Window penalties so far and, once the route has ended, the cost of its duration.</summary>
    public Samples Cost { get; } = new(runs);

    public void Depart(CheckedRoute route)
    {
        Time.Fill(route.Departure);
        Cost.Clear();
    }

    public void CopyFrom(SimulatedClock other)
    {
        Time.CopyFrom(other.Time);
        Cost.CopyFrom(other.Cost);
    }

    /// <summary>Drives to a visit and waits until service can begin.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Begin(Visit visit, SampleView minutes)
    {
        Stop stop = visit.Stop;
        (Vector<double> opens, Vector<double> closes) = (new(stop.Window.Opens), new(stop.Window.Closes));
        Vector<double> notBefore = new(visit.NotBefore);
        (double earlyRate, double lateRate) = (stop.EarlyPenalty ?? 0, stop.LatePenalty ?? 0);
        bool isPriced = earlyRate + lateRate > 0;
        (Vector<double>[] times, Vector<double>[] costs) = (Time.Blocks, Cost.Blocks);
        for (int block = 0; block < times.Length; block++)
        {
            Vector<double> begin = times[block] = Vector.MaxNative(times[block] + minutes[block], notBefore);
            if (isPriced)
            {
                costs[block] += (Vector.MaxNative(opens - begin, Vector<double>.Zero) * earlyRate)
                    + (Vector.MaxNative(begin - closes, Vector<double>.Zero) * lateRate);
            }
        }
    }

    /// <summary>Drives the last leg, waits for the depot to open, and pays for the duration.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Finish(CheckedRoute route, SampleView minutes, double notBefore)
    {
        (Vector<double> departure, double rate) = (new(route.Departure), route.Vehicle.DurationCost);
        (Vector<double>[] times, Vector<double>[] costs) = (Time.Blocks, Cost.Blocks);
        for (int block = 0; block < times.Length; block++)
        {
            times[block] = Vector.MaxNative(times[block] + minutes[block], new Vector<double>(notBefore));
            costs[block] += (times[block] - departure) * rate;
        }
    }
}
