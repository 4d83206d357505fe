using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>A route with its cost. It never changes, so a whole population can share it.</summary>
internal sealed class Trip
{
    private readonly MethodRun run;
    private TripSlack? slack;

    public Trip(MethodRun run, IndexedRoute route)
    {
        (this.run, Route) = (run, route);
        Cost = Suits(route.Stops) ? run.Pricer.Cost(route) : double.PositiveInfinity;
    }

    public IndexedRoute Route { get; }

    /// <summary>0 with no stops, and infinite if it breaks a rule.</summary>
    public double Cost { get; }

    public int[] Stops => Route.Stops;

    public bool IsValid => double.IsFinite(Cost);

    /// <summary>The same vehicle between the same depots, with other stops.</summary>
    public Trip With(int[] stops) => new(run, Route with { Stops = stops });

    /// <summary>The trip with more stops, back to back, where they add least.</summary>
    /// <returns>Null if they fit nowhere for less than <paramref name="toBeat"/>.</returns>
    public Trip? WithCheapest(ReadOnlySpan<int> block, double toBeat = double.PositiveInfinity)
    {
        if (!Suits(block))
        {
            return null;
        }

        slack ??= new TripSlack(run.Crisp, Route);
        DurationSegment visit = slack.Joined(block);
        (int first, int last) = slack.PositionsFor(block, visit);
        Trip? best = null;
        for (int position = first; position <= last; position++)
        {
            // The detour is a quick screen; only the pricer knows every rule.
            if (slack.Detour(position, block, visit) < toBeat)
            {
                Trip longer = With([.. Stops.AsSpan(..position), .. block, .. Stops.AsSpan(position..)]);
                if (longer.Cost - Cost < toBeat)
                {
                    (best, toBeat) = (longer, longer.Cost - Cost);
                }
            }
        }

        return best;
    }

    private bool Suits(ReadOnlySpan<int> stops)
    {
        foreach (int stop in run.Crisp.HasIncompatibilities ? stops : [])
        {
            if (!run.Crisp.IsCompatible(stop, run.Crisp.Vehicles[Route.Vehicle], Route.Period))
            {
                return false;
            }
        }

        return true;
    }
}
