using Credence.Search.Pricing;
using Credence.Search.Tours;

namespace Credence.Search.Moves;

/// <summary>
/// One step of the search, for every kind of problem: shake, ruin, recreate, then choose vehicles and depots.
/// </summary>
internal sealed class RuinAndRecreate
{
    private const int MostMissingRetried = 24;
    private const double PatienceRate = 0.06;

    private readonly Landscape landscape;
    private readonly Solution solution;
    private readonly Dice dice;
    private readonly StringRemoval removal;
    private readonly TourOpener opener;

    public RuinAndRecreate(Landscape landscape, IInserter inserter, Dice dice, IAuditor? auditor)
    {
        (this.landscape, solution, this.dice) = (landscape, inserter.Solution, dice);
        removal = new StringRemoval(landscape, solution, dice);
        opener = new TourOpener(landscape.Problem, solution, inserter.Editor, dice);
        Shakes = new Shakes(landscape, solution, opener, dice);
        Reinsertion = new Reinsertion(landscape, inserter, opener, dice, auditor);
        Depots = new DepotPlanner(landscape.Problem, solution, inserter.Editor);
    }

    public Shakes Shakes { get; }

    public Reinsertion Reinsertion { get; }

    public DepotPlanner Depots { get; }

    /// <summary>
    /// Changes the solution near a stop, and tells whether it now keeps every rule and beats the ceiling.
    /// </summary>
    public bool Try(int seed, in Score ceiling)
    {
        bool reassigned = Shakes.Maybe(ref seed);
        if (!ShakeStandsAlone(ceiling))
        {
            removal.Around(seed);
        }

        if (!landscape.IsIrregular && !reassigned && solution.HasFlaws())
        {
            return false;
        }

        IndexSet missing = solution.Stops.Missing;
        for (int retried = 0; missing.Count > 0 && retried < MostMissingRetried; retried++)
        {
            solution.Loosen(dice.Pick(missing.Members));
        }

        // Placing a stop only adds cost, so a step can give up early, unless a shortcut or another vehicle may help.
        bool patient = reassigned || landscape.IsIrregular
            || (landscape.HasVehicleChoice && dice.Chance(landscape.Problem.StopCount < 30 ? 0.5 : PatienceRate));
        return Reinsertion.PlaceAll(patient ? Score.Worst : ceiling)
            && (!landscape.HasVehicleChoice || ChooseVehiclesAndDepots(patient))
            && !solution.HasFlaws()
            && solution.WeightedScore.Beats(ceiling);
    }

    /// <summary>Whether a shake of two tours would be kept as it is, so that a ruin could only spoil it.</summary>
    private bool ShakeStandsAlone(in Score ceiling) =>
        solution is { Touched.Count: > 1, Loose.Count: 0 }
        && !solution.HasFlaws()
        && solution.WeightedScore.Beats(ceiling);

    private bool ChooseVehiclesAndDepots(bool thorough)
    {
        IndexSet touched = solution.Touched;
        for (int place = thorough ? touched.Count - 1 : -1; place >= 0; place--)
        {
            if (solution.Fleet[touched[place]] is { Count: > 0 } tour)
            {
                opener.Refit(tour);
            }
        }

        for (int place = touched.Count - 1; place >= 0; place--)
        {
            Tour tour = solution.Fleet[touched[place]];
            bool isDue = tour.Vehicle.ChoosesDepots && (thorough || !HasSameEnds(tour, solution.Original(tour)));
            if (isDue && !Depots.Settle(tour))
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasSameEnds(Tour now, Tour was) =>
        now.Count > 0 && was.Count > 0
        && now.Start == was.Start && now.End == was.End
        && now.Stops[0] == was.Stops[0] && now.Stops[^1] == was.Stops[^1];
}
