using Credence.Crisp;
using Credence.Search.Tours;

namespace Credence.Search.Moves;

/// <summary>Finds an idle vehicle, a period and depots for some stops.</summary>
internal sealed class TourOpener(CrispProblem problem, Solution solution, ITourEditor editor, Dice dice)
{
    private readonly Fleet fleet = solution.Fleet;
    private readonly Tour trial = Tour.Spare(problem);

    /// <summary>Opens the cheapest tour for a stop alone, if that costs less than the limit.</summary>
    public bool TryOpen(int stop, double limit)
    {
        Opening best = Cheapest([stop], innerPrice: 0, limit);
        if (best.Idle is not null)
        {
            solution.Set(best.Idle, best.Start, [stop], best.End);
        }

        return best.Idle is not null;
    }

    /// <summary>Opens a tour with any vehicle and depots: a dearer one may pay once it is full.</summary>
    public bool TryOpenAnyhow(int stop, bool mayBeFlawed)
    {
        if (AnyIdle() is not { } idle || !problem.Suits(stop, idle.Vehicle, idle.Period))
        {
            return false;
        }

        (int start, int end) = AnyDepots(idle);
        trial.StandIn(idle);
        editor.Set(trial, start, [stop], end);
        if (trial.IsFlawed && !mayBeFlawed)
        {
            return false;
        }

        solution.Set(idle, start, [stop], end);
        return true;
    }

    /// <summary>Hands a tour's stops to an idle vehicle that drives them for less, if there is one.</summary>
    public void Refit(Tour tour)
    {
        double innerPrice = tour.Totals.Price - tour.Legs[0].Price - tour.Legs[tour.Count].Price;
        Opening best =
            Cheapest(tour.Stops, innerPrice, tour.IsFlawed ? double.PositiveInfinity : tour.Cost * (1 - 1e-9));
        if (best.Idle is not null)
        {
            solution.Set(best.Idle, best.Start, tour.Stops, best.End);
            solution.Set(tour, tour.Start, [], tour.End);
        }
    }

    /// <summary>An idle tour of a random type and period, if that type has one.</summary>
    public Tour? AnyIdle()
    {
        Tour? idle = fleet.FirstIdle(dice.Pick<CrispVehicle>(problem.Vehicles), dice.Below(problem.Periods));
        while (idle is not null && dice.Chance(0.5) && fleet.NextIdle(idle) is { } next)
        {
            idle = next;
        }

        return idle;
    }

    /// <summary>Depots that the tour could have. The vehicle's other tours may have to give way.</summary>
    public (int Start, int End) AnyDepots(Tour tour)
    {
        int start =
            dice.Pick<int>(fleet.Before(tour) is null ? tour.Vehicle.Starts : tour.Vehicle.StartsIn(tour.Period));
        return (start, dice.Pick(tour.Vehicle.EndsFrom(in start)));
    }

    private Opening Cheapest(ReadOnlySpan<int> stops, double innerPrice, double limit)
    {
        Opening best = new(null, 0, 0, limit);
        foreach (CrispVehicle vehicle in problem.Vehicles)
        {
            double least = vehicle.FixedCost + (vehicle.DistanceCost * innerPrice);
            for (int period = 0; period < problem.Periods && least < best.Price; period++)
            {
                Tour? idle = problem.Suits(stops[0], vehicle, period) ? fleet.FirstIdle(vehicle, period) : null;
                for (; idle is not null; idle = fleet.NextIdle(idle))
                {
                    TryDepots(idle, stops, least, ref best);
                }
            }
        }

        return best;
    }

    private void TryDepots(Tour idle, ReadOnlySpan<int> stops, double least, ref Opening best)
    {
        CrispVehicle vehicle = idle.Vehicle;
        (Tour? before, Tour? after) = (fleet.Before(idle), fleet.After(idle));
        foreach (int start in before is null ? vehicle.Starts : (ReadOnlySpan<int>)[before.Rest])
        {
            double setOut = least + (vehicle.DistanceCost * idle.Travel.Between(start, stops[0]).Price);
            foreach (int end in setOut < best.Price ? vehicle.EndsFrom(in start) : [])
            {
                double knockOn = after is null ? 0 : ShiftCost(after, vehicle.RestsAt(start, end));
                if (setOut + (vehicle.DistanceCost * idle.Travel.Between(stops[^1], end).Price) + knockOn < best.Price)
                {
                    trial.StandIn(idle);
                    editor.Set(trial, start, stops, end);
                    if (!trial.IsFlawed && trial.Cost + knockOn < best.Price)
                    {
                        best = new Opening(idle, start, end, trial.Cost + knockOn);
                    }
                }
            }
        }
    }

    /// <summary>Roughly what a tour would pay to start from another depot.</summary>
    private static double ShiftCost(Tour tour, int start) =>
        tour.Vehicle.DistanceCost * Math.Max(0, tour.Travel.Between(start, tour.Nodes[1]).Price - tour.Legs[0].Price);

    private readonly record struct Opening(Tour? Idle, int Start, int End, double Price);
}
