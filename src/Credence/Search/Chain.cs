using Credence.Search.Moves;
using Credence.Search.Phases;
using Credence.Search.Pricing;
using Credence.Search.Tours;

namespace Credence.Search;

/// <summary>One thread's walk from solution to solution. It shares nothing that changes.</summary>
internal sealed class Chain
{
    private const double SeedAtMissingRate = 0.3;

    private readonly Landscape landscape;
    private readonly Budget budget;
    private readonly Dice dice;
    private readonly IAuditor? auditor;
    private readonly Solution solution;
    private readonly RuinAndRecreate step;
    private readonly Incumbent best;
    private readonly Incumbent snapshot;
    private int[] inCare = [];
    private int turn;

    public Chain(Landscape landscape, Budget budget, Dice dice, IAuditor? auditor)
    {
        IInserter inserter = landscape.HotCode.NewInserter(landscape, dice);
        (this.landscape, this.budget, this.dice, this.auditor, solution) =
            (landscape, budget, dice, auditor, inserter.Solution);
        step = new RuinAndRecreate(landscape, inserter, dice, auditor);
        (best, snapshot) = (new Incumbent(solution), new Incumbent(solution));
    }

    public long Iterations { get; private set; }

    public Dice Dice => dice;

    /// <summary>The share of the budget that is spent, by its own steps if those are counted.</summary>
    public double Spent => budget.Spent(Iterations);

    /// <summary>The best score since the last <see cref="Load"/>.</summary>
    public Score BestScore => best.Score;

    /// <summary>Whether every required stop that stands a chance is served.</summary>
    public bool ServesAll => solution.Stops.Missing.Count == 0;

    /// <summary>Steps on very long tours can be slow, so the clock is then read after each.</summary>
    private int MostInBatch => solution.MeanTourLength > 200 ? 1 : 32;

    /// <summary>Whether it now serves as many stops as it ever has, on no more tours than this.</summary>
    public bool FitsOn(int tours) => solution.Stops.LeftOut <= best.Score.LeftOut && solution.Driven.Count <= tours;

    public Routing Best() => best.ToRouting(inCare, landscape.Problem.StopCount);

    public Routing Current()
    {
        snapshot.Restart();
        return snapshot.ToRouting(inCare, landscape.Problem.StopCount);
    }

    /// <summary>
    /// Takes over a region, and with <paramref name="placeAbsent"/> builds on it greedily, in its order.
    /// </summary>
    public void Load(Region region, bool placeAbsent = false)
    {
        Construction construction = new(landscape, solution, step);
        inCare = [.. region.Routes.SelectMany(route => route.Stops), .. region.Absent];
        (solution.StopsInCare, step.Reinsertion.MostTours) = (inCare.Length, int.MaxValue);
        turn = dice.Below(inCare.Length);
        construction.Load(region);
        if (placeAbsent)
        {
            construction.PlaceAbsent(region.Absent.Concat(inCare), budget);
        }

        best.Restart();
    }

    /// <summary>Anneals until a share of the budget is spent.</summary>
    public void Anneal(Cooling cooling, double until)
    {
        while (budget.Batch(Iterations, until, MostInBatch) is > 0 and int batch)
        {
            double temperature = cooling.At(Spent);
            WeighTours(temperature);
            for (int taken = 0; taken < batch; taken++)
            {
                // Seeds go route by route, so each stop has its turn and the tours at hand stay in the cache.
                turn = turn + 1 < inCare.Length ? turn + 1 : 0;
                Step(inCare[turn], temperature);
            }
        }
    }

    /// <summary>Anneals near the seam of a graft only, for about so many steps.</summary>
    public void Heal(Graft graft, double steps, double heat)
    {
        for (int taken = 0; taken < steps && budget.Batch(Iterations, until: 1, MostInBatch) is > 0 and int batch;)
        {
            double temperature = Cooling.Between(heat, Tuning.Frozen, taken / steps) * landscape.ArcCost;
            WeighTours(temperature);
            for (int last = taken + batch; taken < last; taken++)
            {
                Step(graft.DrawSeed(dice), temperature);
            }
        }
    }

    /// <summary>Works at serving every stop, until that is done or a share of the budget is spent.</summary>
    public void ServeAll(double until)
    {
        while (!ServesAll && Spent < until)
        {
            Squeeze();
        }
    }

    /// <summary>Drops a tour and squeezes its stops into the others, again and again.</summary>
    public void DropTours(int fewest, double until)
    {
        while (!FitsOn(fewest) && Spent < until)
        {
            if (solution.Stops.LeftOut <= best.Score.LeftOut)
            {
                DropShortTour();
            }

            Squeeze();
        }
    }

    /// <summary>
    /// Works at matching another solution's stops and routes, and then forgets the weights that this took.
    /// </summary>
    public void CatchUp(Routing goal, double until)
    {
        long before = Iterations;
        while (solution.Stops.LeftOut > goal.Score.LeftOut && Spent < until)
        {
            Squeeze();
        }

        DropTours(landscape.RoutesAreDear ? goal.Routes.Count : int.MaxValue, until);
        if (Iterations > before)
        {
            Routing reached = Best();
            Load(Region.Whole(landscape.Problem, reached.Routes, reached.Absent));
        }
    }

    /// <summary>
    /// A stop that stays out weighs more at each step, until easier ones give way to it. Those then find a place
    /// (after the absence counts of Christiaens and Vanden Berghe).
    /// </summary>
    private void Squeeze()
    {
        ReadOnlySpan<int> missing = solution.Stops.Missing.Members;
        int seed = dice.Pick(missing.Length > 0 && dice.Chance(SeedAtMissingRate) ? missing : inCare);
        solution.TourWeight = 0;
        Step(seed, Tuning.SqueezeHeat * landscape.ArcCost);
        foreach (int stop in solution.Stops.Missing.Members)
        {
            solution.Stops.Weigh(stop);
        }
    }

    private void DropShortTour()
    {
        (Tour one, Tour another) =
            (solution.Fleet[dice.Pick(solution.Driven.Ids)], solution.Fleet[dice.Pick(solution.Driven.Ids)]);
        Tour tour = one.Count <= another.Count ? one : another;
        solution.Remove(tour, 1, tour.Count);
        if (tour.Vehicle.ChoosesDepots && !step.Depots.Settle(tour))
        {
            solution.Undo();
            return;
        }

        solution.LeaveLooseOut();
        step.Reinsertion.MostTours = solution.Driven.Count;
        Accept();
    }

    private void WeighTours(double temperature) =>
        solution.TourWeight = landscape.SpareToursPay ? 0 : Tuning.TourWeight * temperature;

    private void Step(int seed, double temperature)
    {
        Iterations++;

        // Drawing the annealing's verdict first lets a hopeless step end early.
        Score now = solution.WeightedScore;
        if (step.Try(seed, now with { Cost = now.Cost - (temperature * Math.Log(1 - dice.Fraction())) }))
        {
            Accept();
        }
        else
        {
            solution.Undo();
        }
    }

    private void Accept()
    {
        foreach (int id in auditor is null ? [] : solution.Touched.Members)
        {
            auditor?.Confirm(solution.Fleet[id], solution.Fleet[id].Cost);
        }

        best.NoteChanges();
        solution.Commit();
        best.RecordIfBetter();
    }
}
