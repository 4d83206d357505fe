using Credence.Crisp;

namespace Credence.Search.Tours;

/// <summary>
/// Every vehicle's tour in every period, driven or idle. A vehicle comes into being when first needed.
/// </summary>
internal sealed class Fleet(CrispProblem problem)
{
    /// <summary>By type, then unit, then period.</summary>
    private readonly List<Tour[]>[] units = [.. problem.Vehicles.Select(_ => new List<Tour[]>())];

    /// <summary>By type and period: no unit before this one is idle.</summary>
    private readonly int[,] firstIdle = new int[problem.Vehicles.Length, problem.Periods];
    private readonly List<Tour> tours = [];

    /// <summary>By type: how many vehicles may be used. A region gets a share of the whole.</summary>
    public int[] Allowed { get; set; } = [];

    public int TourCount => tours.Count;

    public Tour this[int id] => tours[id];

    /// <summary>A vehicle's tours, by period.</summary>
    public Tour[] ToursOf(CrispVehicle vehicle, int unit)
    {
        while (units[vehicle.Index].Count <= unit)
        {
            AddUnit(vehicle);
        }

        return units[vehicle.Index][unit];
    }

    /// <summary>The first idle tour of a type in a period, or null if all its vehicles are out.</summary>
    public Tour? FirstIdle(CrispVehicle vehicle, int period)
    {
        ref int first = ref firstIdle[vehicle.Index, period];
        Tour? idle = IdleFrom(vehicle, period, first);
        first = idle?.Unit ?? Math.Max(first, Allowed[vehicle.Index]);
        return idle;
    }

    /// <summary>
    /// The next idle tour that is not just like this one: across periods, vehicles stand at different depots.
    /// </summary>
    public Tour? NextIdle(Tour idle) =>
        problem.Periods > 1 && idle.Vehicle.ChoosesDepots && (Before(idle) ?? After(idle)) is not null
            ? IdleFrom(idle.Vehicle, idle.Period, idle.Unit + 1)
            : null;

    public void NoteIdle(Tour tour)
    {
        ref int first = ref firstIdle[tour.Vehicle.Index, tour.Period];
        first = Math.Min(first, tour.Unit);
    }

    /// <summary>The last tour that the same vehicle drives before this one.</summary>
    public Tour? Before(Tour tour) => Nearest(tour, -1);

    /// <summary>The first tour that the same vehicle drives after this one.</summary>
    public Tour? After(Tour tour) => Nearest(tour, 1);

    private Tour? Nearest(Tour tour, int step)
    {
        Tour[] own = units[tour.Vehicle.Index][tour.Unit];
        for (int period = tour.Period + step; period >= 0 && period < own.Length; period += step)
        {
            if (own[period].Count > 0)
            {
                return own[period];
            }
        }

        return null;
    }

    private Tour? IdleFrom(CrispVehicle vehicle, int period, int firstUnit)
    {
        for (int unit = firstUnit; unit < Allowed[vehicle.Index]; unit++)
        {
            if (ToursOf(vehicle, unit)[period] is { Count: 0 } idle)
            {
                return idle;
            }
        }

        return null;
    }

    private void AddUnit(CrispVehicle vehicle)
    {
        Tour[] own = new Tour[problem.Periods];
        for (int period = 0; period < own.Length; period++)
        {
            own[period] = new Tour(vehicle, period, problem.Travel[period], problem.Dimensions)
            {
                Id = tours.Count,
                Unit = units[vehicle.Index].Count,
            };
            tours.Add(own[period]);
        }

        units[vehicle.Index].Add(own);
    }
}
