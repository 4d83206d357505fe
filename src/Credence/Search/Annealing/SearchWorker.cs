using Credence.Common;
using Credence.Search.Operators;
using Credence.Search.Parameters;
using Credence.Search.Preprocessing;
using Credence.Search.Routes;
using Credence.Search.Solutions;

namespace Credence.Search.Annealing;

/// <summary>One thread's search. It shares nothing that changes.</summary>
internal sealed class SearchWorker
{
    private const double SeedAtMissingRate = 0.3;

    private readonly SearchContext context;
    private readonly SearchBudget budget;
    private readonly RandomNumberGenerator random;
    private readonly Annealer annealer;
    private readonly LargeMoveSearch? largeMoves;
    private readonly WorkingSolution solution;
    private readonly RuinAndRecreate step;
    private readonly Incumbent best;
    private readonly Incumbent snapshot;
    private readonly SeedSelector seeds;

    public SearchWorker(
        SearchContext context, SearchBudget budget, RandomNumberGenerator random, IRouteVerifier? verifier)
    {
        (this.context, this.budget, this.random) = (context, budget, random);
        annealer = new Annealer(context, random, verifier);
        (solution, step, best) = (annealer.Solution, annealer.Operators, annealer.Best);
        seeds = new SeedSelector(context, solution, random);
        snapshot = new Incumbent(solution);
        largeMoves = LargeMoveSearch.For(context, annealer, budget, random);
    }

    public long Iterations => annealer.Iterations;

    public RandomNumberGenerator Random => random;

    /// <summary>The share of the budget that is spent, by its own steps if those are counted.</summary>
    public double Spent => budget.Spent(Iterations);

    /// <summary>The best score since the last <see cref="Load"/>.</summary>
    public Score BestScore => best.Score;

    /// <summary>Whether every required stop that stands a chance is served.</summary>
    public bool ServesAll => solution.Stops.Missing.Count == 0;

    /// <summary>Whether it now serves as many stops as it ever has, on no more routes than this.</summary>
    public bool FitsOn(int routes) =>
        solution.Stops.LeftOut <= best.Score.LeftOut && solution.UsedRoutes.Count <= routes;

    public Solution Best() => best.ToSolution(context.Problem.StopCount);

    public Solution Current()
    {
        snapshot.Restart();
        return snapshot.ToSolution(context.Problem.StopCount);
    }

    /// <summary>
    /// Takes over a subproblem, and with <paramref name="placeUnassigned"/> builds on it greedily, in its order.
    /// </summary>
    public void Load(Subproblem subproblem, bool placeUnassigned = false)
    {
        Construction construction = new(context, solution, step);
        solution.OwnStops = [.. subproblem.Routes.SelectMany(route => route.Stops), .. subproblem.Unassigned];
        step.Insertion.MostRoutes = int.MaxValue;
        seeds.Restart();
        construction.Load(subproblem);
        if (placeUnassigned)
        {
            construction.PlaceUnassigned(subproblem.Unassigned.Concat(solution.OwnStops), budget);
        }

        annealer.Restart();
    }

    /// <summary>Anneals until a share of the budget is spent.</summary>
    public void Anneal(CoolingSchedule cooling, double until)
    {
        while (annealer.NextBatch(budget, until) is > 0 and int batch)
        {
            double temperature = cooling.At(Spent);
            WeighRoutes(temperature);
            for (int taken = 0; taken < batch; taken++)
            {
                annealer.Step(seeds.Next(), temperature);
            }

            largeMoves?.After(batch, temperature);
        }
    }

    /// <summary>Anneals for about so many steps, only near the stops that a function draws.</summary>
    public void AnnealLocally(Func<RandomNumberGenerator, int> drawSeed, double steps, double initial)
    {
        for (int taken = 0; taken < steps && annealer.NextBatch(budget, until: 1) is > 0 and int batch;)
        {
            double temperature = context.TypicalLegCost
                * CoolingSchedule.Between(initial, SearchParameters.FinalTemperature, taken / steps);
            WeighRoutes(temperature);
            for (int last = taken + batch; taken < last; taken++)
            {
                annealer.Step(drawSeed(random), temperature);
            }
        }
    }

    /// <summary>Works at serving every stop, until that is done or a share of the budget is spent.</summary>
    public void ServeAll(double until)
    {
        step.Removal.SeeksRoom = true;
        while (!ServesAll && Spent < until)
        {
            StepWithAbsenceWeights();
        }

        step.Removal.SeeksRoom = false;
    }

    /// <summary>Drops a route and fits its stops into the others, again and again.</summary>
    public void DropRoutes(int fewest, double until)
    {
        while (!FitsOn(fewest) && Spent < until)
        {
            if (solution.Stops.LeftOut <= best.Score.LeftOut)
            {
                DropShortRoute();
            }

            StepWithAbsenceWeights();
        }
    }

    /// <summary>
    /// Works at matching another solution's stops and routes, and then forgets the weights that this took.
    /// </summary>
    public void MatchStopsAndRoutes(Solution goal, double until)
    {
        long before = Iterations;
        while (solution.Stops.LeftOut > goal.Score.LeftOut && Spent < until)
        {
            StepWithAbsenceWeights();
        }

        DropRoutes(context.MinimisesFleet ? goal.Routes.Count : int.MaxValue, until);
        if (Iterations > before)
        {
            Solution reached = Best();
            Load(Subproblem.Whole(context.Problem, reached.Routes, reached.Unassigned));
        }
    }

    /// <summary>
    /// A stop that stays out weighs more at each step, until easier ones give way to it. Those then find a place
    /// (after the absence counts of Christiaens and Vanden Berghe).
    /// </summary>
    private void StepWithAbsenceWeights()
    {
        ReadOnlySpan<int> missing = solution.Stops.Missing.Members;
        int seed = random.Pick(missing.Length > 0 && random.Chance(SeedAtMissingRate) ? missing : solution.OwnStops);
        solution.RouteWeight = 0;
        annealer.Step(seed, SearchParameters.FleetMinimisationTemperature * context.TypicalLegCost);
        foreach (int stop in solution.Stops.Missing.Members)
        {
            solution.Stops.IncreaseWeight(stop);
        }
    }

    private void DropShortRoute()
    {
        WorkingRoute one = solution.Fleet[random.Pick(solution.UsedRoutes.Ids)];
        WorkingRoute another = solution.Fleet[random.Pick(solution.UsedRoutes.Ids)];
        WorkingRoute route = one.Count <= another.Count ? one : another;
        solution.Remove(route, 1, route.Count);
        if (route.Vehicle.ChoosesDepots && !step.Depots.Optimise(route))
        {
            solution.Undo();
            return;
        }

        solution.LeaveRemovedUnassigned();
        step.Insertion.MostRoutes = solution.UsedRoutes.Count;
        annealer.Accept();
    }

    private void WeighRoutes(double temperature) =>
        solution.RouteWeight = context.SpareRoutesPay ? 0 : SearchParameters.RouteWeight * temperature;
}
