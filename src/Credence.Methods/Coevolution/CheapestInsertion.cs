using Credence.Methods.Shared;

namespace Credence.Methods.Coevolution;

/// <summary>Builds the first individuals, and completes those that the operators leave unfinished.</summary>
internal sealed class CheapestInsertion(MethodRun run, Customers customers)
{
    private readonly Dictionary<int[], double> costsAlone =
        customers.All.ToDictionary(each => each, customers.CostAlone);

    /// <summary>Begins each route at a customer drawn at random, and fills it by Osman's saving.</summary>
    public Individual Build()
    {
        List<Trip> trips = [];
        List<int[]> waiting = [.. customers.All];
        while (waiting.Count > 0 && !run.IsCutOff)
        {
            int[] seed = waiting[run.Dice.NextInt(waiting.Count)];
            waiting.Remove(seed);
            if (customers.NewTrips(trips, seed).ToArray() is { Length: > 0 } choices)
            {
                trips.Add(Fill(run.Dice.Pick<Trip>(choices), waiting));
            }
        }

        return Complete(trips);
    }

    /// <summary>Inserts the missing customers in random order: in one visit if that fits, and else in two.</summary>
    public Individual Complete(List<Trip> trips)
    {
        bool[] isServed = new bool[run.Crisp.StopCount];
        trips.ForEach(trip => Array.ForEach(trip.Stops, stop => isServed[stop] = true));
        int[][] waiting = Array.FindAll(customers.All, customer => !isServed[customer[0]] || !isServed[customer[^1]]);
        run.Dice.Shuffle<int[]>(waiting);
        foreach (int[] customer in waiting)
        {
            int[] stops = Array.FindAll(customer, stop => !isServed[stop]);
            if (stops.Length == 1 || !Insert(trips, stops, mayOpen: !run.Crisp.FewestRoutesFirst))
            {
                Array.ForEach(stops, stop => Insert(trips, [stop], mayOpen: true));
            }
        }

        return new Individual(run, trips);
    }

    /// <summary>Puts stops, back to back, where they add least, and tells whether that beat a cost.</summary>
    public bool Insert(List<Trip> trips, int[] stops, bool mayOpen, double toBeat = double.PositiveInfinity)
    {
        (Trip? best, int position) = (null, 0);
        for (int index = 0; index < trips.Count; index++)
        {
            if (trips[index].WithCheapest(stops, toBeat) is { } longer)
            {
                (best, position, toBeat) = (longer, index, longer.Cost - trips[index].Cost);
            }
        }

        if (mayOpen && (best is null || !run.Crisp.FewestRoutesFirst)
            && customers.NewTrips(trips, stops).MinBy(trip => trip.Cost) is { } alone && alone.Cost < toBeat)
        {
            trips.Add(alone);
            return true;
        }

        if (best is not null)
        {
            trips[position] = best;
        }

        return best is not null;
    }

    /// <summary>Takes in the customer that saves most against a route of its own, until none fits or saves.</summary>
    private Trip Fill(Trip trip, List<int[]> waiting)
    {
        while (!run.IsCutOff)
        {
            (Trip? best, int[] chosen) = (null, []);
            double saving = run.Crisp.FewestRoutesFirst ? double.NegativeInfinity : 0;
            foreach (int[] customer in waiting)
            {
                if (trip.WithCheapest(customer, costsAlone[customer] - saving) is { } longer)
                {
                    (best, chosen, saving) = (longer, customer, costsAlone[customer] - (longer.Cost - trip.Cost));
                }
            }

            if (best is null)
            {
                break;
            }

            waiting.Remove(chosen);
            trip = best;
        }

        return trip;
    }
}
