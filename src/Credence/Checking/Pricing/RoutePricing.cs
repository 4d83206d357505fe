using Credence.Checking.Rules;

namespace Credence.Checking;

/// <summary>Prices a route on its cheapest schedule.</summary>
internal static class RoutePricing
{
    public static CheckedRoute Price(RouteEvaluation evaluation)
    {
        double[] times = evaluation.Schedule.Cheapest();
        double[][] loads = [.. evaluation.Problem.Dimensions.Select(evaluation.Loads)];
        Visit[] visits = Visits(evaluation, times, loads);
        double distance = evaluation.Legs.Sum(leg => leg.Distance);
        double duration = times[^1] - times[0];
        double slack = Math.Min(
            evaluation.Schedule.Events[^1].Latest - times[^1],
            (evaluation.Vehicle.MaxDuration ?? double.PositiveInfinity) - duration);
        CostBreakdown cost = new()
        {
            Fixed = evaluation.Vehicle.FixedCost,
            Distance = distance * evaluation.Vehicle.DistanceCost,
        };
        CheckedRoute route = new(evaluation.Route, evaluation.Vehicle, evaluation.Start, cost)
        {
            Period = evaluation.Problem.PeriodName(evaluation.Route.Period),
            End = evaluation.End,
            Visits = [.. visits],
            Departure = times[0],
            Finish = times[^1],
            Slack = double.IsFinite(slack) ? Math.Max(0, slack) : null,
            Distance = distance,
            Loads = [.. evaluation.Problem.Dimensions.Select((dimension, index) => new RouteLoad(dimension)
            {
                AtDeparture = loads[index][0],
                Peak = loads[index].Max(),
                Capacity = evaluation.Capacity(dimension),
            })],
        };
        return route with { Cost = RouteRules.Price(route) };
    }

    private static Visit[] Visits(RouteEvaluation evaluation, double[] times, double[][] loads)
    {
        Visit[] visits = new Visit[evaluation.Stops.Length];
        double left = times[0];
        foreach ((int index, Stop stop) in evaluation.Stops.Index())
        {
            double begin = Snap(Snap(times[index + 1], stop.Window.Opens), stop.Window.Closes);
            visits[index] = new Visit(stop)
            {
                Distance = evaluation.Legs[index].Distance,
                Arrival = Snap(left + evaluation.Legs[index].Minutes, begin),
                Begin = begin,
                WaitLimit = evaluation.Route.WaitLimit(index),
                End = left = begin + stop.Service.At(evaluation.Level),
                Early = Math.Max(0, stop.Window.Opens - begin),
                Late = Math.Max(0, begin - stop.Window.Closes),
                Load = [.. loads.Select(load => load[index + 1])],
            };
        }

        return visits;
    }

    /// <summary>Keeps a visit at 08:00 from being written as 479.99999999999994.</summary>
    private static double Snap(double time, double mark) =>
        Math.Abs(time - mark) <= Tolerance.Around(time) ? mark : time;
}
