using Credence.Checking;

namespace Credence.Risk;

/// <summary>Simulates routes to see whether they really reach the service level. Use one on each thread.</summary>
internal sealed class SimulationCheck(Problem problem, RiskPolicy policy)
{
    /// <summary>Far from the seeds that people pick, so that their own simulation is an independent test.</summary>
    private const int Seed = 0x5AFE_C0DE;

    /// <summary>
    /// A close call is simulated again, longer. At each stage, this many runs go wrong on a borderline route.
    /// </summary>
    private static readonly int[] ExpectedFailures = [100, 800, 5_000];

    private readonly Dictionary<int, RouteRiskSimulator> assessors = [];
    private readonly Dictionary<string, RouteRisk> known = [];

    public bool Holds(IndexedRoute route) => Risk(route) <= policy.Allowed;

    /// <summary>The highest chance of any one thing going wrong: a failure, overtime or a missed hard window.</summary>
    public double Risk(IndexedRoute route) => Assess(route).Worst;

    public RouteRisk Assess(IndexedRoute route)
    {
        string stops = string.Join(
            ' ', route.Stops.Select((stop, index) => FormattableString.Invariant($"{stop}:{route.WaitLimit(index)}")));
        string key = FormattableString.Invariant(
            $"{route.Vehicle} {route.Period} {route.Start} {route.End} {route.LeaveAt} {stops}");
        return known.TryGetValue(key, out RouteRisk? risk) ? risk : known[key] = Simulate(Priced(route));
    }

    /// <summary>The mean cost that a route's extra depot trips cause.</summary>
    public double FailureCost(CheckedRoute route) => Assessor(runs: 4_000).Assess(route).ExpectedExtraCost;

    private CheckedRoute Priced(IndexedRoute route) =>
        RoutePricing.Price(new RouteEvaluation(problem, route, problem.Credibility));

    private RouteRisk Simulate(CheckedRoute route)
    {
        // Large problems have many routes to confirm, and must keep their time.
        double mostRuns = Math.Clamp(1e8 / problem.Stops.Count, 10_000, 400_000);
        for (int stage = 0; ; stage++)
        {
            int runs = (int)Math.Min(ExpectedFailures[stage] / policy.Allowed, mostRuns);
            RouteRisk found = Assessor(runs).Assess(route);
            double error = Math.Sqrt(policy.Allowed * (1 - policy.Allowed) / runs);
            if (stage == ExpectedFailures.Length - 1 || runs == (int)mostRuns
                || Math.Abs(found.Worst - policy.Allowed) > 3 * error)
            {
                return found;
            }
        }
    }

    private RouteRiskSimulator Assessor(int runs) =>
        assessors.GetValueOrDefault(runs)
        ?? (assessors[runs] = new(problem, new SimulationOptions { Runs = runs, Seed = Seed, Threads = 1 }));
}
