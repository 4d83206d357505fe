namespace Credence.Planning;

/// <summary>A simulation small enough to go unnoticed, which gives a plan's outputs their arrival ranges.</summary>
internal static class QuickSimulation
{
    private const int Visits = 2_000_000;
    private const int DimensionsWorthAVisit = 4;

    /// <returns>Null if nothing is uncertain, or the plan cannot be driven.</returns>
    public static Simulation? Of(CheckedPlan plan, SolveOptions search)
    {
        if (!plan.Problem.HasEstimates || plan.Routes.Count == 0)
        {
            return null;
        }

        int weight = Math.Max(1, plan.Problem.Dimensions.Count / DimensionsWorthAVisit);
        int runs = Math.Clamp(Visits / weight / plan.Problem.Stops.Count, 100, 4_000);
        SimulationOptions options = new() { Runs = runs, Seed = search.Seed, Threads = search.Threads };
        try
        {
            return Simulator.Simulate(plan, options);
        }
        catch (InputException) when (!plan.IsValid)
        {
            return null;
        }
    }
}
