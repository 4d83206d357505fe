using Credence.Crisp;
using Credence.Search.Pricing;
using Credence.Search.Tours;

namespace Credence.Risk;

/// <summary>Holds each tour to a service level, prices its extra depot trips, or both.</summary>
internal sealed class PooledRule(
    Problem problem, CrispProblem crisp, Uncertainty uncertainty, RiskPolicy policy) : IRiskRule
{
    private readonly LoadRisk loads = new(crisp, uncertainty);
    private readonly TimeRisk? times =
        policy.HasServiceLevel && crisp.IsTimed && uncertainty.HasUncertainTimes ? new(crisp, uncertainty) : null;

    private Confirmation? confirmation;

    /// <summary>
    /// With deliveries alone, order does not change the chance of a failure, and only the last stops its cost.
    /// </summary>
    public bool NeedsTrial(Tour tour, int position) =>
        times is not null || policy.HasCautions || uncertainty.HasPickups || uncertainty.LoadsHighs
        || (policy.PricesFailures && position >= tour.Count - 1);

    public double Surcharge(Tour tour)
    {
        double limit = policy.LimitFor(tour.Stops);
        double risk = Risk(tour, enough: tour.Count == 1 ? 1 : limit);

        // Whether a stop is served at all must not hang on an approximation.
        bool isClose = tour.Count == 1 && policy.HasServiceLevel && risk > limit / 3 && risk < 3 * policy.Allowed;
        if (isClose ? !(confirmation ??= new(problem, policy)).Holds(ToRoute(tour)) : risk > limit)
        {
            return double.PositiveInfinity;
        }

        double margin = times is null ? 0 : times.PlannedDuration(tour) - tour.Heads[tour.Count + 1].ShortestDuration;
        double failures = policy.PricesFailures ? policy.FailureWeight * FailureCost(tour) : 0;
        return failures + (tour.Vehicle.DurationCost * margin);
    }

    public double Toll(Tour tour, int stop)
    {
        double chance = loads.LeastWith(tour, stop);
        if (chance > policy.UsualLimit || !policy.PricesFailures)
        {
            return chance > policy.UsualLimit ? double.PositiveInfinity : 0;
        }

        // The trip would be made from about where it is now.
        (double before, double cost) = (tour.Totals.FailureChance, tour.Totals.RiskCost);
        double trip = chance == 0 ? 0
            : before > 1e-3 ? cost / before
            : policy.FailureWeight * TripCost(tour, tour.Nodes[tour.Count]);
        return Math.Max(0, (chance * trip) - cost);
    }

    /// <summary>The highest chance of any one thing going wrong, as the search reckons it.</summary>
    public double Risk(Tour tour, double enough = 1)
    {
        double failure = loads.Assess(tour, byStop: policy.PricesFailures || times is not null);
        tour.Totals.FailureChance = failure;
        return times is null || failure > enough
            ? failure
            : Math.Max(failure, times.Assess(tour, loads.Chances, enough));
    }

    /// <summary>The tour last assessed, with the departure that its risk was reckoned for.</summary>
    public ResolvedRoute ToRoute(Tour tour) => tour.ToRoute(crisp.StopCount) with { LeaveAt = times?.Departure };

    private double FailureCost(Tour tour)
    {
        double cost = 0;
        for (int index = 1; index <= tour.Count; index++)
        {
            cost += loads.Chances[index] > 0 ? loads.Chances[index] * TripCost(tour, tour.Nodes[index]) : 0;
        }

        return cost;
    }

    /// <summary>To the start depot and back. Without a road, each way is taken as half the tour.</summary>
    private static double TripCost(Tour tour, int stop)
    {
        return CostOf(tour.Travel.Between(stop, tour.Start)) + CostOf(tour.Travel.Between(tour.Start, stop));

        double CostOf(Hop hop) => (tour.Vehicle.DistanceCost * (hop.IsMissing ? tour.Totals.Price / 2 : hop.Price))
            + (tour.Vehicle.DurationCost * hop.Minutes);
    }
}
