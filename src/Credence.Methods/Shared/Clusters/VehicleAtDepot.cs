using System.Runtime.InteropServices;
using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>A vehicle type at one of its start depots. It ends at the depot nearest its last stop.</summary>
/// <param name="run">The run, which has one period.</param>
/// <param name="vehicle">The type.</param>
/// <param name="start">The depot's node.</param>
/// <param name="returnsToStart">Whether it ends where it began instead, if the type may.</param>
internal sealed class VehicleAtDepot(MethodRun run, CrispVehicle vehicle, int start, bool returnsToStart)
{
    private readonly int[] ends =
        returnsToStart && vehicle.EndsFrom(in start).Contains(start) ? [start] : [.. vehicle.EndsFrom(in start)];

    public CrispVehicle Type => vehicle;

    /// <summary>The start depot's node.</summary>
    public int Start => start;

    /// <summary>The node at which a route with this last stop ends.</summary>
    public int EndAfter(int stop)
    {
        (int nearest, double least) = (ends[0], double.PositiveInfinity);
        for (int index = 0; index < ends.Length && ends.Length > 1; index++)
        {
            double distance = run.Crisp.Travel[0].Between(stop, ends[index]).Distance;
            (nearest, least) = distance < least ? (ends[index], distance) : (nearest, least);
        }

        return nearest;
    }

    /// <summary>The cost of the stops in this order: 0 with none, and infinite if they break a rule.</summary>
    public double Cost(ReadOnlySpan<int> stops) => stops.IsEmpty ? 0 : Close(stops).Cost;

    /// <summary>The stops in this order, without each that would make the route so far break a rule.</summary>
    public (int[] Stops, double Cost) Trim(int[] stops)
    {
        if (Cost(stops) is var whole && double.IsFinite(whole))
        {
            return (stops, whole);
        }

        List<int> kept = [];
        foreach (int stop in stops)
        {
            kept.Add(stop);
            if (!double.IsFinite(Cost(CollectionsMarshal.AsSpan(kept))))
            {
                kept.RemoveAt(kept.Count - 1);
            }
        }

        return ([.. kept], Cost(CollectionsMarshal.AsSpan(kept)));
    }

    /// <summary>The route through one or more stops.</summary>
    public IndexedRoute Route(int[] stops, int unit) =>
        new(vehicle.Index, unit, Period: 0, Depot(start), vehicle.IsOpen ? null : Depot(Close(stops).End), stops);

    private (int End, double Cost) Close(ReadOnlySpan<int> stops)
    {
        int nearest = EndAfter(stops[^1]);
        (int End, double Cost) best = (nearest, Cost(stops, nearest));

        // The nearest depot may have closed by then.
        if (!double.IsFinite(best.Cost))
        {
            foreach (int end in ends)
            {
                best = end != nearest && Cost(stops, end) is var cost && cost < best.Cost ? (end, cost) : best;
            }
        }

        return best;
    }

    private double Cost(ReadOnlySpan<int> stops, int end) =>
        run.Evaluator.Cost(vehicle.Index, period: 0, Depot(start), stops, Depot(end));

    private int Depot(int node) => node - run.Crisp.StopCount;
}
