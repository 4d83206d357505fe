using Credence.Methods.Shared;

namespace Credence.Methods.Coevolution;

/// <summary>Population II's local improvement: one pass that moves each visit, or swaps it, where that gains.</summary>
internal sealed class LocalImprovement(MethodRun run, Customers customers, CheapestInsertion insertion)
{
    private const int Neighbours = 10;

    /// <summary>A gain under this share of a route's cost may be mere rounding.</summary>
    private const double LeastGain = 1e-9;

    private readonly NearStops near = new(run, Neighbours);

    public Individual Improve(Individual individual)
    {
        List<Trip> trips = [.. individual.Trips];
        int[][] order = [.. customers.All];
        run.Dice.Shuffle<int[]>(order);
        foreach (int[] customer in order.TakeWhile(_ => !run.IsCutOff))
        {
            int stop = run.Dice.Pick<int>(customer);
            if (TakeOut(trips, stop) is { } visit && !Move(trips, visit)
                && TakeOut(trips, run.Dice.Pick<int>(near.To(stop))) is { } other && other.Index != visit.Index)
            {
                Swap(trips, visit, other);
            }
        }

        return new Individual(run, trips);
    }

    private static void Swap(List<Trip> trips, Removal one, Removal other)
    {
        double saved = one.Saving + other.Saving;
        if (one.Rest.WithCheapest(other.Stops, saved) is { } first
            && other.Rest.WithCheapest(one.Stops, saved - (first.Cost - one.Rest.Cost)) is { } second)
        {
            (trips[one.Index], trips[other.Index]) = (first, second);
        }
    }

    private bool Move(List<Trip> trips, Removal visit)
    {
        List<Trip> changed = [.. trips];
        changed[visit.Index] = visit.Rest;
        bool savesRoute = changed.RemoveAll(trip => trip.Stops.Length == 0) > 0 && run.Crisp.FewestRoutesFirst;
        double toBeat = savesRoute ? double.PositiveInfinity : visit.Saving;
        if (!insertion.Insert(changed, visit.Stops, mayOpen: !run.Crisp.FewestRoutesFirst, toBeat))
        {
            return false;
        }

        trips.Clear();
        trips.AddRange(changed);
        return true;
    }

    /// <summary>A stop's route without it, and without its partner if the two are served in one visit.</summary>
    private Removal? TakeOut(List<Trip> trips, int stop)
    {
        int index = trips.FindIndex(trip => trip.Stops.Contains(stop));
        if (index < 0)
        {
            return null;
        }

        ReadOnlySpan<int> route = trips[index].Stops;
        int[] stops = route.IndexOf(customers.Of(stop)) >= 0 ? customers.Of(stop) : [stop];
        int position = route.IndexOf(stops);
        Trip rest = trips[index].With([.. route[..position], .. route[(position + stops.Length)..]]);
        return rest.IsValid ? new Removal(index, stops, rest, (trips[index].Cost * (1 - LeastGain)) - rest.Cost) : null;
    }

    private sealed record Removal(int Index, int[] Stops, Trip Rest, double Saving);
}
