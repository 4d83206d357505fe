using Credence.Crisp;
using Credence.Methods.Shared;

namespace Credence.Methods.Hgsa;

/// <summary>Gives a vehicle new stops, with the cheapest depots that join its periods (constraint 14).</summary>
internal sealed class DepotRepair(MethodRun run)
{
    private readonly int firstDepot = run.Crisp.StopCount;
    private readonly int[][] stops = new int[run.Crisp.Periods][];

    /// <summary>For each period and depot, the cheapest way to be there when that period begins.</summary>
    private readonly Label[,] labels = new Label[run.Crisp.Periods + 1, run.Crisp.DepotCount];

    /// <summary>The distance from the last stop to each depot, and to an open end.</summary>
    private readonly double[] returnDistances = new double[run.Crisp.DepotCount + 1];

    /// <summary>The vehicle's routes with other stops in some periods; null if that breaks a rule.</summary>
    public VehicleRoutes? Change(VehicleRoutes old, params ReadOnlySpan<(int Period, int[] Stops)> changes)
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
            labels[0, depot] = vehicle.Starts.Contains(firstDepot + depot) ? default : Label.None;
        }

        for (int period = 0; period < stops.Length; period++)
        {
            Extend(vehicle, period);
        }

        return TraceBack(old, vehicle);
    }

    private void Extend(CrispVehicle vehicle, int period)
    {
        int[] sequence = stops[period];
        for (int depot = 0; depot < run.Crisp.DepotCount; depot++)
        {
            labels[period + 1, depot] = sequence.Length == 0 ? labels[period, depot] : Label.None;
        }

        if (sequence.Length == 0)
        {
            return;
        }

        CrispTravel travel = run.Crisp.Travel[period];
        for (int end = 0; end < returnDistances.Length; end++)
        {
            returnDistances[end] = NearestStops.Distance(travel, sequence[^1], firstDepot + end);
        }

        // Without a clock or a longest distance, depots change nothing but the first leg and the last.
        bool legsDecide = !run.Crisp.IsTimed && vehicle.MaxDistance == double.MaxValue;
        for (int start = 0; start < run.Crisp.DepotCount; start++)
        {
            (double soFar, int startNode) = (labels[period, start].Cost, firstDepot + start);
            double outward = NearestStops.Distance(travel, startNode, sequence[0]);
            foreach (int endNode in double.IsFinite(soFar) ? vehicle.EndsFrom(in startNode) : [])
            {
                int end = endNode - firstDepot;
                double cost = soFar + (legsDecide
                    ? outward + returnDistances[end]
                    : run.Evaluator.Cost(vehicle.Index, period, start, sequence, end));
                ref Label label = ref labels[period + 1, vehicle.NextStart(start, end)];
                label = cost < label.Cost ? new Label(cost, start, end) : label;
            }
        }
    }

    private VehicleRoutes? TraceBack(VehicleRoutes old, CrispVehicle vehicle)
    {
        int parked = 0;
        for (int depot = 1; depot < run.Crisp.DepotCount; depot++)
        {
            parked = labels[stops.Length, depot].Cost < labels[stops.Length, parked].Cost ? depot : parked;
        }

        EvaluatedRoute?[] routes = new EvaluatedRoute?[stops.Length];
        for (int period = stops.Length - 1; period >= 0; period--)
        {
            if (stops[period].Length > 0)
            {
                (double cost, parked, int arrival) = labels[period + 1, parked];
                int? end = vehicle.IsOpen ? null : arrival;
                routes[period] = !double.IsFinite(cost) ? null
                    : old.ByPeriod[period] is { } same
                        && (same.Stops, same.Indexed.Start, same.Indexed.End) == (stops[period], parked, end) ? same
                    : new EvaluatedRoute(run, new IndexedRoute(vehicle.Index, 0, period, parked, end, stops[period]));
                if (routes[period] is not { IsValid: true })
                {
                    return null;
                }
            }
        }

        return new VehicleRoutes(vehicle.Index, routes);
    }

    /// <summary>What it costs to get here, and the depots of the last route driven.</summary>
    private readonly record struct Label(double Cost, int Start, int End)
    {
        public static Label None => new(double.PositiveInfinity, 0, 0);
    }
}
