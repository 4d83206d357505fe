using Credence.Methods.Shared;

namespace Credence.Methods.Coevolution;

/// <summary>Population II's local improvement: one pass that moves each visit, or swaps it, where that gains.</summary>
internal sealed class LocalImprovement(MethodRun run, Customers customers, CheapestInsertion insertion)
{
    private const int Neighbours = 10;

    /// <summary>A gain under this share of a route's cost may be mere rounding.</summary>
    private const double LeastGain = 1e-9;

    private readonly NearestStops near = new(run, Neighbours);

    public Individual Improve(Individual individual)
    {
        List<EvaluatedRoute> routes = [.. individual.Routes];
        int[][] order = [.. customers.All];
        run.Random.Shuffle<int[]>(order);
        foreach (int[] customer in order.TakeWhile(_ => !run.IsCutOff))
        {
            int stop = run.Random.Pick<int>(customer);
            if (TakeOut(routes, stop) is { } visit && !Move(routes, visit)
                && TakeOut(routes, run.Random.Pick<int>(near.To(stop))) is { } other && other.Index != visit.Index)
            {
                Swap(routes, visit, other);
            }
        }

        return new Individual(run, routes);
    }

    private static void Swap(List<EvaluatedRoute> routes, Removal one, Removal other)
    {
        double saved = one.Saving + other.Saving;
        if (one.Rest.WithCheapest(other.Stops, saved) is { } first
            && other.Rest.WithCheapest(one.Stops, saved - (first.Cost - one.Rest.Cost)) is { } second)
        {
            (routes[one.Index], routes[other.Index]) = (first, second);
        }
    }

    private bool Move(List<EvaluatedRoute> routes, Removal visit)
    {
        List<EvaluatedRoute> changed = [.. routes];
        changed[visit.Index] = visit.Rest;
        bool savesRoute = changed.RemoveAll(route => route.Stops.Length == 0) > 0 && run.Crisp.FewestRoutesFirst;
        double toBeat = savesRoute ? double.PositiveInfinity : visit.Saving;
        if (!insertion.Insert(changed, visit.Stops, mayOpen: !run.Crisp.FewestRoutesFirst, toBeat))
        {
            return false;
        }

        routes.Clear();
        routes.AddRange(changed);
        return true;
    }

    /// <summary>A stop's route without it, and without its partner if the two are served in one visit.</summary>
    private Removal? TakeOut(List<EvaluatedRoute> routes, int stop)
    {
        int index = routes.FindIndex(route => route.Stops.Contains(stop));
        if (index < 0)
        {
            return null;
        }

        ReadOnlySpan<int> sequence = routes[index].Stops;
        int[] stops = sequence.IndexOf(customers.Of(stop)) >= 0 ? customers.Of(stop) : [stop];
        int position = sequence.IndexOf(stops);
        EvaluatedRoute rest = routes[index].With([.. sequence[..position], .. sequence[(position + stops.Length)..]]);
        return rest.IsValid
            ? new Removal(index, stops, rest, (routes[index].Cost * (1 - LeastGain)) - rest.Cost)
            : null;
    }

    private sealed record Removal(int Index, int[] Stops, EvaluatedRoute Rest, double Saving);
}
