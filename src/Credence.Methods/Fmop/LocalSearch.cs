namespace Credence.Methods.Fmop;

/// <summary>The paper's third phase: insertions and interchanges between routes, while any shortens the plan.</summary>
internal sealed class LocalSearch(Customers customers, int[][] routes)
{
    private const double LeastShareSaved = 1e-10;

    public static int[][] Improve(Customers customers, int[][] routed, Func<bool> mustStop)
    {
        int[][] routes = [.. routed];
        LocalSearch search = new(customers, routes);
        for (int customer = 0, idle = 0; idle < customers.Count && !mustStop(); customer++)
        {
            idle = search.MakeBestMove(customer % customers.Count) ? 0 : idle + 1;
        }

        return routes;
    }

    private static int[] Without(int[] route, int customer) => Array.FindAll(route, other => other != customer);

    private bool MakeBestMove(int customer)
    {
        int source = Array.FindIndex(routes, route => route.Contains(customer));
        (double Saved, int Target, int[] SourceRoute, int[] TargetRoute) best =
            (0, source, routes[source], routes[source]);
        foreach (int target in Enumerable.Range(0, routes.Length)
            .Where(target => target != source && routes[target].Length > 0))
        {
            double before = customers.Length(routes[source]) + customers.Length(routes[target]);
            foreach ((int[] sourceRoute, int[] targetRoute) in Moves(customer, routes[source], routes[target]))
            {
                double saved = before - customers.Length(sourceRoute) - customers.Length(targetRoute);
                if (saved > Math.Max(best.Saved, LeastShareSaved * before))
                {
                    best = (saved, target, sourceRoute, targetRoute);
                }
            }
        }

        (routes[source], routes[best.Target]) = (best.SourceRoute, best.TargetRoute);
        return best.Saved > 0;
    }

    /// <summary>Both routes after the insertion and after each interchange that fits.</summary>
    private IEnumerable<(int[] Source, int[] Target)> Moves(int customer, int[] source, int[] target)
    {
        int[] rest = Without(source, customer);
        double sourceRoom = customers.Capacity - customers.Load(rest);
        double targetRoom = customers.Capacity - customers.Load(target) - customers.Demands[customer];
        if (targetRoom >= 0)
        {
            yield return (rest, customers.Insert(target, customer));
        }

        foreach (int other in target)
        {
            if (customers.Demands[other] <= sourceRoom && targetRoom + customers.Demands[other] >= 0)
            {
                yield return (customers.Insert(rest, other), customers.Insert(Without(target, other), customer));
            }
        }
    }
}
