using Credence.Methods.Shared;

namespace Credence.Methods.Hgsa;

/// <summary>Section 3.4.5: a child has one parent's early periods and the other's late ones.</summary>
internal sealed class PeriodCrossover(MethodRun run, DepotRepair depots, VehicleAssignment assignment)
{
    /// <summary>The child that has the second parent's routes from the period <paramref name="cut"/> on.</summary>
    public Chromosome Cross(Chromosome early, Chromosome late, int cut)
    {
        Chromosome child = new(run);
        for (int vehicle = 0; vehicle < child.VehicleCount; vehicle++)
        {
            EvaluatedRoute?[] routes =
                [.. early[vehicle].ByPeriod.Select((route, period) => period < cut ? route : null)];
            if (routes.Any(route => route is not null))
            {
                child.Set(vehicle, new VehicleRoutes(early[vehicle].Vehicle, routes));
            }
        }

        for (int period = cut; period < run.Crisp.Periods; period++)
        {
            Inherit(child, late, period);
        }

        // A stop that has a choice of period may be in neither half.
        assignment.InsertUnassigned(child);
        return child;
    }

    /// <summary>A route keeps its vehicle if that can be at its start depot, and is assigned afresh if not.</summary>
    private void Inherit(Chromosome child, Chromosome parent, int period)
    {
        List<int[]> stranded = [];
        for (int vehicle = 0; vehicle < child.VehicleCount; vehicle++)
        {
            int[] stops = Array.FindAll(parent[vehicle].StopsIn(period), stop => child.PlaceOf(stop) is null);
            if (stops.Length == 0)
            {
                continue;
            }

            if (depots.Change(child[vehicle], (period, stops)) is { } joined
                && joined.ByPeriod[period]?.Indexed.Start == parent[vehicle].ByPeriod[period]?.Indexed.Start)
            {
                child.Set(vehicle, joined);
            }
            else
            {
                stranded.Add(stops);
            }
        }

        assignment.Assign(child, period, stranded);
    }
}
