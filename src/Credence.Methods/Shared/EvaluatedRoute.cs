using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>A route with its cost. It never changes, so a whole population can share it.</summary>
internal sealed class EvaluatedRoute
{
    private readonly MethodRun run;
    private RouteSlack? slack;

    public EvaluatedRoute(MethodRun run, IndexedRoute route)
    {
        (this.run, Indexed) = (run, route);
        Cost = IsCompatible(route.Stops) ? run.Evaluator.Cost(route) : double.PositiveInfinity;
    }

    public IndexedRoute Indexed { get; }

    /// <summary>0 with no stops, and infinite if it breaks a rule.</summary>
    public double Cost { get; }

    public int[] Stops => Indexed.Stops;

    public bool IsValid => double.IsFinite(Cost);

    /// <summary>The same vehicle between the same depots, with other stops.</summary>
    public EvaluatedRoute With(int[] stops) => new(run, Indexed with { Stops = stops });

    /// <summary>The route with more stops, back to back, where they add least.</summary>
    /// <returns>Null if they fit nowhere for less than <paramref name="toBeat"/>.</returns>
    public EvaluatedRoute? WithCheapest(ReadOnlySpan<int> block, double toBeat = double.PositiveInfinity)
    {
        if (!IsCompatible(block))
        {
            return null;
        }

        slack ??= new RouteSlack(run.Crisp, Indexed);
        DurationSegment visit = slack.Joined(block);
        (int first, int last) = slack.PositionsFor(block, visit);
        EvaluatedRoute? best = null;
        for (int position = first; position <= last; position++)
        {
            // The detour is a quick screen; only the evaluator knows every rule.
            if (slack.Detour(position, block, visit) < toBeat)
            {
                EvaluatedRoute longer = With([.. Stops.AsSpan(..position), .. block, .. Stops.AsSpan(position..)]);
                if (longer.Cost - Cost < toBeat)
                {
                    (best, toBeat) = (longer, longer.Cost - Cost);
                }
            }
        }

        return best;
    }

    private bool IsCompatible(ReadOnlySpan<int> stops)
    {
        foreach (int stop in run.Crisp.HasIncompatibilities ? stops : [])
        {
            if (!run.Crisp.IsCompatible(stop, run.Crisp.Vehicles[Indexed.Vehicle], Indexed.Period))
            {
                return false;
            }
        }

        return true;
    }
}
