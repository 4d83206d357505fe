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
    private readonly PlaceInsertion? placeInsertion;

    public RuinAndRecreate(
        SearchContext context, IInserter inserter, RandomNumberGenerator random, IRouteVerifier? verifier)
    {
        (this.context, solution, this.random) = (context, inserter.Solution, random);
        Removal = new StringRemoval(context, solution, random);
        Opener = new RouteOpener(context.Problem, solution, inserter.Editor, random);
        Perturbation = new Perturbation(context, solution, Opener, random);
        Insertion = new GreedyInsertion(context, inserter, Opener, random, verifier);
        placeInsertion = context.Places is { } places ? new(context, places, inserter, Insertion, random) : null;
        Depots = new DepotAssignment(context.Problem, solution, inserter.Editor);
    }

    public StringRemoval Removal { get; }

    public RouteOpener Opener { get; }

    public Perturbation Perturbation { get; }

    public GreedyInsertion Insertion { get; }

    public DepotAssignment Depots { get; }

    /// <summary>
    /// Changes the solution near a stop, and tells whether it now keeps every rule and beats the ceiling.
    /// </summary>
    /// <param name="seed">The stop.</param>
    /// <param name="ceiling">The score to beat.</param>
    /// <param name="places">If given, the stops at each place move together.</param>
    public bool Try(int seed, in Score ceiling, PlaceGroups? places)
    {
        bool reassigned = Perturbation.MaybeApply(ref seed, places);
        if (!PerturbationIsAccepted(ceiling))
        {
            Removal.Around(seed, places);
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
        Score limit = runsToEnd ? Score.Worst : ceiling;
        bool isPlaced = places is null ? Insertion.PlaceAll(limit) : placeInsertion?.PlaceAll(limit) == true;
        return isPlaced
            && Finish(thorough: runsToEnd)
            && solution.WeightedScore.Beats(ceiling);
    }

    /// <summary>Chooses vehicles and depots for the changed routes, and tells whether they keep every rule.</summary>
    public bool Finish(bool thorough) =>
        (!context.HasVehicleChoice || ChooseVehiclesAndDepots(thorough)) && !solution.IsInfeasible();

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
                Opener.MoveToCheaperVehicle(route);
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
