using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>The time and room that a route has to spare on each leg, to rule out most insertions at a glance.</summary>
internal sealed class RouteSlack
{
    private readonly CrispProblem problem;
    private readonly CrispVehicle vehicle;
    private readonly CrispTravel travel;
    private readonly int[] nodes;
    private readonly Gap[] gaps;

    /// <summary>The load on each leg, in the first dimension.</summary>
    private readonly double[] loads;

    public RouteSlack(CrispProblem problem, IndexedRoute route)
    {
        (this.problem, vehicle, travel) = (problem, problem.Vehicles[route.Vehicle], problem.Travel[route.Period]);
        int[] stops = route.Stops;
        int end = problem.StopCount + (route.End ?? problem.DepotCount);
        nodes = [problem.StopCount + route.Start, .. stops, end];
        gaps = new Gap[stops.Length + 1];
        loads = new double[gaps.Length];
        loads[0] = Total(problem.Deliveries, stops);
        DurationSegment before = vehicle.Departure(nodes[0]);
        for (int leg = 0; leg < gaps.Length; leg++)
        {
            gaps[leg] = new Gap(travel.Between(nodes[leg], nodes[leg + 1]), before.EarliestEnd, 0);
            if (leg < stops.Length)
            {
                before = before.Merge(gaps[leg].Leg.Minutes, problem.Visits[stops[leg]]);
                int cell = stops[leg] * problem.Dimensions;
                loads[leg + 1] = loads[leg] - problem.Deliveries[cell] + problem.Pickups[cell];
            }
        }

        DurationSegment after = vehicle.Arrival(end);
        for (int leg = stops.Length; leg >= 0; leg--)
        {
            gaps[leg] = gaps[leg] with { Until = after.LatestBegin };
            after = leg > 0 ? problem.Visits[stops[leg - 1]].Merge(gaps[leg].Leg.Minutes, after) : after;
        }
    }

    /// <summary>Stops that are served back to back, as one visit.</summary>
    public DurationSegment Joined(ReadOnlySpan<int> block)
    {
        DurationSegment visit = problem.Visits[block[0]];
        for (int index = 1; index < block.Length; index++)
        {
            visit = visit.Merge(travel.Between(block[index - 1], block[index]).Minutes, problem.Visits[block[index]]);
        }

        return visit;
    }

    /// <summary>The legs on which load and windows might allow the stops; none if Last is under First.</summary>
    public (int First, int Last) PositionsFor(ReadOnlySpan<int> block, in DurationSegment visit)
    {
        // A delivery rides on every leg up to its stop, and a pickup on every leg from there.
        double roomOut = vehicle.Capacity[0] - Total(problem.Deliveries, block);
        int last = -1;
        while (last + 1 < gaps.Length && loads[last + 1] <= roomOut && gaps[last + 1].From <= visit.LatestBegin)
        {
            last++;
        }

        double roomBack = vehicle.Capacity[0] - Total(problem.Pickups, block);
        int first = gaps.Length;
        while (first > 0 && loads[first - 1] <= roomBack && gaps[first - 1].Until >= visit.EarliestEnd)
        {
            first--;
        }

        return (first, last);
    }

    /// <summary>The cost of driving to the stops and back to a leg; infinite if that misses a window.</summary>
    public double Detour(int leg, ReadOnlySpan<int> block, in DurationSegment visit)
    {
        (CrispLeg inward, CrispLeg outward) =
            (travel.Between(nodes[leg], block[0]), travel.Between(block[^1], nodes[leg + 1]));
        double arrival = gaps[leg].From + inward.Minutes;
        double leaving = Math.Max(arrival + visit.Busy, visit.EarliestEnd);
        return arrival <= visit.LatestBegin && leaving + outward.Minutes <= gaps[leg].Until
            ? vehicle.DistanceCost * (inward.Distance + outward.Distance - gaps[leg].Leg.Distance)
            : double.PositiveInfinity;
    }

    private double Total(double[] amounts, ReadOnlySpan<int> stops)
    {
        double total = 0;
        foreach (int stop in stops)
        {
            total += amounts[stop * problem.Dimensions];
        }

        return total;
    }

    /// <summary>A leg, with the first minute at which it can begin and the last at which it must end.</summary>
    private readonly record struct Gap(CrispLeg Leg, double From, double Until);
}
