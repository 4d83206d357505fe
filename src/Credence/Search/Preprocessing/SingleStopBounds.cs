using Credence.Crisp;
using Credence.Search.Routes;

namespace Credence.Search.Preprocessing;

/// <summary>What a route with a single stop can do.</summary>
internal static class SingleStopBounds
{
    /// <summary>
    /// By stop: the nearest depot's distance there plus the nearest's back; 0 where there is no road.
    /// </summary>
    public static double[] DepotDistances(CrispProblem problem)
    {
        bool anyOpen = problem.Vehicles.Any(vehicle => vehicle.IsOpen);
        double[] trips = [.. Enumerable.Repeat(double.MaxValue, problem.StopCount)];
        foreach (CrispTravel travel in problem.Travel.Distinct())
        {
            for (int stop = 0; stop < trips.Length; stop++)
            {
                (double there, double back) = (double.MaxValue, anyOpen ? 0 : double.MaxValue);
                for (int depot = problem.StopCount; depot < travel.OpenEnd; depot++)
                {
                    there = Math.Min(there, travel.Between(depot, stop).Distance);
                    back = Math.Min(back, travel.Between(stop, depot).Distance);
                }

                trips[stop] = Math.Min(trips[stop], there + back);
            }
        }

        return trips;
    }

    /// <summary>By stop: whether no vehicle can serve it alone or, where shortcuts matter, none can carry it.</summary>
    public static bool[] LikelyUnservable(CrispProblem problem, IRouteEditor editor, bool nonMetric)
    {
        WorkingRoute trial = WorkingRoute.Scratch(problem);
        return [.. Enumerable.Range(0, problem.StopCount).Select(stop => !AnyVehicleCan(stop))];

        bool AnyVehicleCan(int stop)
        {
            foreach (CrispVehicle vehicle in problem.Vehicles)
            {
                for (int period = 0; period < problem.Periods && vehicle.Count > 0 && Holds(vehicle, stop); period++)
                {
                    (trial.Vehicle, trial.Period, trial.Travel) = (vehicle, period, problem.Travel[period]);
                    if (problem.IsCompatible(stop, vehicle, period) && (nonMetric || CanDrive(stop)))
                    {
                        return true;
                    }
                }
            }

            return false;
        }

        bool Holds(CrispVehicle vehicle, int stop)
        {
            bool holds = true;
            for (int dimension = 0, own = stop * problem.Dimensions; dimension < problem.Dimensions; dimension++, own++)
            {
                holds &= Math.Max(problem.Deliveries[own], problem.Pickups[own]) <= vehicle.Capacity[dimension];
            }

            return holds;
        }

        bool CanDrive(int stop)
        {
            foreach (int start in trial.Vehicle.StartsNear(stop, trial.Period, trial.Travel))
            {
                foreach (int end in trial.Vehicle.EndsNear(stop, in start, trial.Travel))
                {
                    editor.Set(trial, start, [stop], end);
                    if (!trial.IsInfeasible)
                    {
                        return true;
                    }
                }
            }

            return false;
        }
    }
}
