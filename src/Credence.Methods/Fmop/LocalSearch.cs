namespace Credence.Methods.Fmop;

/// <summary>The paper's third phase: insertions and interchanges between routes, while any shortens the plan.</summary>
internal sealed class LocalSearch(Customers customers, int[][] tours)
{
    private const double LeastShareSaved = 1e-10;

    public static int[][] Improve(Customers customers, int[][] routed, Func<bool> mustStop)
    {
        int[][] tours = [.. routed];
        LocalSearch search = new(customers, tours);
        for (int customer = 0, idle = 0; idle < customers.Count && !mustStop(); customer++)
        {
            idle = search.MakeBestMove(customer % customers.Count) ? 0 : idle + 1;
        }

        return tours;
    }

    private static int[] Without(int[] tour, int customer) => Array.FindAll(tour, other => other != customer);

    private bool MakeBestMove(int customer)
    {
        int home = Array.FindIndex(tours, tour => tour.Contains(customer));
        (double Saved, int Away, int[] HomeTour, int[] AwayTour) best = (0, home, tours[home], tours[home]);
        foreach (int away in Enumerable.Range(0, tours.Length).Where(away => away != home && tours[away].Length > 0))
        {
            double before = customers.Length(tours[home]) + customers.Length(tours[away]);
            foreach ((int[] homeTour, int[] awayTour) in Moves(customer, tours[home], tours[away]))
            {
                double saved = before - customers.Length(homeTour) - customers.Length(awayTour);
                if (saved > Math.Max(best.Saved, LeastShareSaved * before))
                {
                    best = (saved, away, homeTour, awayTour);
                }
            }
        }

        (tours[home], tours[best.Away]) = (best.HomeTour, best.AwayTour);
        return best.Saved > 0;
    }

    /// <summary>Both tours after the insertion and after each interchange that fits.</summary>
    private IEnumerable<(int[] Home, int[] Away)> Moves(int customer, int[] home, int[] away)
    {
        int[] rest = Without(home, customer);
        double homeRoom = customers.Capacity - customers.Load(rest);
        double awayRoom = customers.Capacity - customers.Load(away) - customers.Demands[customer];
        if (awayRoom >= 0)
        {
            yield return (rest, customers.Insert(away, customer));
        }

        foreach (int other in away)
        {
            if (customers.Demands[other] <= homeRoom && awayRoom + customers.Demands[other] >= 0)
            {
                yield return (customers.Insert(rest, other), customers.Insert(Without(away, other), customer));
            }
        }
    }
}
