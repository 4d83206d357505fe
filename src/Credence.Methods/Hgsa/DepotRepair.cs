using Credence.Crisp;
using Credence.Methods.Shared;

namespace Credence.Methods.Hgsa;

/// <summary>Gives a vehicle new stops, with the cheapest depots that join its periods (constraint 14).</summary>
internal sealed class DepotRepair(MethodRun run)
{
    private readonly int firstDepot = run.Crisp.StopCount;
    private readonly int[][] stops = new int[run.Crisp.Periods][];

    /// <summary>For each period and depot, the cheapest way to be there when that period begins.</summary>
    private readonly Way[,] ways = new Way[run.Crisp.Periods + 1, run.Crisp.DepotCount];

    /// <summary>The price from the last stop to each depot, and to nowhere.</summary>
    private readonly double[] homeward = new double[run.Crisp.DepotCount + 1];

    /// <summary>The itinerary with other stops in some periods; null if that breaks a rule.</summary>
    public Itinerary? Change(Itinerary old, params ReadOnlySpan<(int Period, int[] Stops)> changes)
    {
        for (int period = 0; period < stops.Length; period++)
        {
            stops[period] = old.StopsIn(period);
        }

        foreach ((int period, int[] changed) in changes)
        {
            stops[period] = changed;
        }

        CrispVehicle vehicle = run.Crisp.Vehicles[old.Vehicle];
        for (int depot = 0; depot < run.Crisp.DepotCount; depot++)
        {
            ways[0, depot] = vehicle.Starts.Contains(firstDepot + depot) ? default : Way.None;
        }

        for (int period = 0; period < stops.Length; period++)
        {
            Extend(vehicle, period);
        }

        return TraceBack(old, vehicle);
    }

    private void Extend(CrispVehicle vehicle, int period)
    {
        int[] route = stops[period];
        for (int depot = 0; depot < run.Crisp.DepotCount; depot++)
        {
            ways[period + 1, depot] = route.Length == 0 ? ways[period, depot] : Way.None;
        }

        if (route.Length == 0)
        {
            return;
        }

        CrispTravel travel = run.Crisp.Travel[period];
        for (int end = 0; end < homeward.Length; end++)
        {
            homeward[end] = NearStops.Price(travel, route[^1], firstDepot + end);
        }

        // Without a clock or a longest distance, depots change nothing but the first leg and the last.
        bool legsDecide = !run.Crisp.IsTimed && vehicle.MaxDistance == double.MaxValue;
        for (int start = 0; start < run.Crisp.DepotCount; start++)
        {
            (double soFar, int startNode) = (ways[period, start].Cost, firstDepot + start);
            double outward = NearStops.Price(travel, startNode, route[0]);
            foreach (int endNode in double.IsFinite(soFar) ? vehicle.EndsFrom(in startNode) : [])
            {
                int end = endNode - firstDepot;
                double cost = soFar + (legsDecide
                    ? outward + homeward[end]
                    : run.Pricer.Cost(vehicle.Index, period, start, route, end));
                ref Way way = ref ways[period + 1, vehicle.NextStart(start, end)];
                way = cost < way.Cost ? new Way(cost, start, end) : way;
            }
        }
    }

    private Itinerary? TraceBack(Itinerary old, CrispVehicle vehicle)
    {
        int rest = 0;
        for (int depot = 1; depot < run.Crisp.DepotCount; depot++)
        {
            rest = ways[stops.Length, depot].Cost < ways[stops.Length, rest].Cost ? depot : rest;
        }

        Trip?[] trips = new Trip?[stops.Length];
        for (int period = stops.Length - 1; period >= 0; period--)
        {
            if (stops[period].Length > 0)
            {
                (double cost, rest, int arrival) = ways[period + 1, rest];
                int? end = vehicle.IsOpen ? null : arrival;
                trips[period] = !double.IsFinite(cost) ? null
                    : old.Trips[period] is { } same
                        && (same.Stops, same.Route.Start, same.Route.End) == (stops[period], rest, end) ? same
                    : new Trip(run, new IndexedRoute(vehicle.Index, 0, period, rest, end, stops[period]));
                if (trips[period] is not { IsValid: true })
                {
                    return null;
                }
            }
        }

        return new Itinerary(vehicle.Index, trips);
    }

    /// <summary>What it costs to get here, and the depots of the last route driven.</summary>
    private readonly record struct Way(double Cost, int Start, int End)
    {
        public static Way None => new(double.PositiveInfinity, 0, 0);
    }
}
