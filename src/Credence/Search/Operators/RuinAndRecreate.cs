using Credence.Common;
using Credence.Search.Insertion;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Operators;

/// <summary>
/// One step of the search, for every kind of problem: perturb, ruin, recreate, then choose vehicles and depots.
/// </summary>
internal sealed class RuinAndRecreate
{
    private const int MostMissingRetried = 24;
    private const double NoEarlyExitRate = 0.06;

    private readonly SearchContext context;
    private readonly WorkingSolution solution;
    private readonly RandomNumberGenerator random;
    private readonly StringRemoval removal;
    private readonly RouteOpener opener;

    public RuinAndRecreate(
        SearchContext context, IInserter inserter, RandomNumberGenerator random, IRouteVerifier? verifier)
    {
        (this.context, solution, this.random) = (context, inserter.Solution, random);
        removal = new StringRemoval(context, solution, random);
        opener = new RouteOpener(context.Problem, solution, inserter.Editor, random);
        Perturbation = new Perturbation(context, solution, opener, random);
        Insertion = new GreedyInsertion(context, inserter, opener, random, verifier);
        Depots = new DepotAssignment(context.Problem, solution, inserter.Editor);
    }

    public Perturbation Perturbation { get; }

    public GreedyInsertion Insertion { get; }

    public DepotAssignment Depots { get; }

    /// <summary>
    /// Changes the solution near a stop, and tells whether it now keeps every rule and beats the ceiling.
    /// </summary>
    public bool Try(int seed, in Score ceiling)
    {
        bool reassigned = Perturbation.MaybeApply(ref seed);
        if (!PerturbationIsAccepted(ceiling))
        {
            removal.Around(seed);
        }

        if (!context.IsNonMetric && !reassigned && solution.IsInfeasible())
        {
            return false;
        }

        IndexSet missing = solution.Stops.Missing;
        for (int retried = 0; missing.Count > 0 && retried < MostMissingRetried; retried++)
        {
            solution.MarkRemoved(random.Pick(missing.Members));
        }

        // Placing a stop only adds cost, so a step can give up early, unless a shortcut or another vehicle may help.
        bool runsToEnd = reassigned || context.IsNonMetric
            || (context.HasVehicleChoice && random.Chance(context.Problem.StopCount < 30 ? 0.5 : NoEarlyExitRate));
        return Insertion.PlaceAll(runsToEnd ? Score.Worst : ceiling)
            && (!context.HasVehicleChoice || ChooseVehiclesAndDepots(runsToEnd))
            && !solution.IsInfeasible()
            && solution.WeightedScore.Beats(ceiling);
    }

    /// <summary>
    /// Whether a perturbation of two routes would be kept as it is, so that a ruin could only spoil it.
    /// </summary>
    private bool PerturbationIsAccepted(in Score ceiling) =>
        solution is { Touched.Count: > 1, Removed.Count: 0 }
        && !solution.IsInfeasible()
        && solution.WeightedScore.Beats(ceiling);

    private bool ChooseVehiclesAndDepots(bool thorough)
    {
        IndexSet touched = solution.Touched;
        for (int place = thorough ? touched.Count - 1 : -1; place >= 0; place--)
        {
            if (solution.Fleet[touched[place]] is { Count: > 0 } route)
            {
                opener.MoveToCheaperVehicle(route);
            }
        }

        for (int place = touched.Count - 1; place >= 0; place--)
        {
            WorkingRoute route = solution.Fleet[touched[place]];
            bool isDue = route.Vehicle.ChoosesDepots && (thorough || !HasSameEnds(route, solution.Original(route)));
            if (isDue && !Depots.Optimise(route))
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasSameEnds(WorkingRoute now, WorkingRoute was) =>
        now.Count > 0 && was.Count > 0
        && now.Start == was.Start && now.End == was.End
        && now.Stops[0] == was.Stops[0] && now.Stops[^1] == was.Stops[^1];
}
