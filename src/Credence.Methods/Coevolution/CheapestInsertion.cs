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
        List<EvaluatedRoute> routes = [];
        List<int[]> waiting = [.. customers.All];
        while (waiting.Count > 0 && !run.IsCutOff)
        {
            int[] seed = waiting[run.Random.NextInt(waiting.Count)];
            waiting.Remove(seed);
            if (customers.NewRoutes(routes, seed).ToArray() is { Length: > 0 } choices)
            {
                routes.Add(Fill(run.Random.Pick<EvaluatedRoute>(choices), waiting));
            }
        }

        return Complete(routes);
    }

    /// <summary>Inserts the missing customers in random order: in one visit if that fits, and else in two.</summary>
    public Individual Complete(List<EvaluatedRoute> routes)
    {
        bool[] isServed = new bool[run.Crisp.StopCount];
        routes.ForEach(route => Array.ForEach(route.Stops, stop => isServed[stop] = true));
        int[][] waiting = Array.FindAll(customers.All, customer => !isServed[customer[0]] || !isServed[customer[^1]]);
        run.Random.Shuffle<int[]>(waiting);
        foreach (int[] customer in waiting)
        {
            int[] stops = Array.FindAll(customer, stop => !isServed[stop]);
            if (stops.Length == 1 || !Insert(routes, stops, mayOpen: !run.Crisp.FewestRoutesFirst))
            {
                Array.ForEach(stops, stop => Insert(routes, [stop], mayOpen: true));
            }
        }

        return new Individual(run, routes);
    }

    /// <summary>Puts stops, back to back, where they add least, and tells whether that beat a cost.</summary>
    public bool Insert(List<EvaluatedRoute> routes, int[] stops, bool mayOpen, double toBeat = double.PositiveInfinity)
    {
        (EvaluatedRoute? best, int position) = (null, 0);
        for (int index = 0; index < routes.Count; index++)
        {
            if (routes[index].WithCheapest(stops, toBeat) is { } longer)
            {
                (best, position, toBeat) = (longer, index, longer.Cost - routes[index].Cost);
            }
        }

        if (mayOpen && (best is null || !run.Crisp.FewestRoutesFirst)
            && customers.NewRoutes(routes, stops).MinBy(route => route.Cost) is { } alone && alone.Cost < toBeat)
        {
            routes.Add(alone);
            return true;
        }

        if (best is not null)
        {
            routes[position] = best;
        }

        return best is not null;
    }

    /// <summary>Takes in the customer that saves most against a route of its own, until none fits or saves.</summary>
    private EvaluatedRoute Fill(EvaluatedRoute route, List<int[]> waiting)
    {
        while (!run.IsCutOff)
        {
            (EvaluatedRoute? best, int[] chosen) = (null, []);
            double saving = run.Crisp.FewestRoutesFirst ? double.NegativeInfinity : 0;
            foreach (int[] customer in waiting)
            {
                if (route.WithCheapest(customer, costsAlone[customer] - saving) is { } longer)
                {
                    (best, chosen, saving) = (longer, customer, costsAlone[customer] - (longer.Cost - route.Cost));
                }
            }

            if (best is null)
            {
                break;
            }

            waiting.Remove(chosen);
            route = best;
        }

        return route;
    }
}
