namespace Credence.Methods.Exact;

/// <summary>Refuses a problem by the number of legs to choose from, before any of its model is built.</summary>
internal static class ModelSize
{
    public const int MostLegsToSolve = 12_000;
    public const int MostLegsToExport = 250_000;

    public static void RequireAtMost(int mostLegs, Problem problem, string task)
    {
        // Each stop and each layer takes some work even if it has no legs, so each counts as one at least.
        long legs = problem.Stops.Count;
        foreach (Layer layer in Layer.Of(problem).TakeWhile(_ => legs <= mostLegs))
        {
            legs += Math.Max(1, layer.Size);
        }

        if (legs > mostLegs)
        {
            throw new InputException(
                "method",
                $"the problem is too large for the exact method to {task}: its {problem.Stops.Count} stops, with "
                + $"their vehicle types, depots and periods, give over {mostLegs} legs to choose from; use the "
                + "default method.");
        }
    }
}
