using Credence.Checking.Rules;

namespace Credence.Checking;

/// <summary>
/// Finds the highest level at which a route holds. A route that holds at one level holds at all below.
/// </summary>
internal static class ReachedCredibility
{
    private const int Steps = 10_000;

    public static double Of(Problem problem, IndexedRoute route)
    {
        if (Holds(1))
        {
            return 1;
        }

        (int holding, int failing) = (0, problem.HasEstimates ? Steps : 1);
        while (failing - holding > 1)
        {
            int middle = (holding + failing) / 2;
            (holding, failing) = Holds((double)middle / Steps) ? (middle, failing) : (holding, middle);
        }

        // The plan's own level may lie between two steps.
        double reached = (double)holding / Steps;
        return reached < problem.Credibility && Holds(problem.Credibility) ? problem.Credibility : reached;

        bool Holds(double level) => !RouteRules.Violations(new RouteEvaluation(problem, route, level)).Any();
    }
}
