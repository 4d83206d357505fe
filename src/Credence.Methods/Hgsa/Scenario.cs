using Credence.Common;

namespace Credence.Methods.Hgsa;

/// <summary>Section 4.3: a crisp problem, chosen from random ones, to set the credibility plan against.</summary>
/// <remarks>It is for the paper's problems, which have plain amounts and a matrix of distances.</remarks>
internal sealed class Scenario(int draws, RandomNumberGenerator random)
{
    /// <summary>
    /// Demands are the draw nearest to the upper ends of their α-cuts, capacities that nearest to the lower ends, and
    /// each distance is its most plausible draw.
    /// </summary>
    public Problem Of(Problem problem)
    {
        double alpha = problem.Credibility;
        double[] demands = Nearest(
            [.. problem.Stops.Select(stop => stop.Delivery[""].GetValueOrDefault())],
            demand => demand.At(1 - (alpha / 2)));
        double[] capacities = Nearest(
            [.. problem.Vehicles.Select(type => type.Capacity[""].GetValueOrDefault())],
            capacity => capacity.At(alpha / 2));
        return problem.With(
            vehicles: [.. problem.Vehicles.Zip(capacities, (type, capacity) => type with { Capacity = capacity })],
            stops: [.. problem.Stops.Zip(demands, (stop, demand) => stop with { Delivery = demand })],
            travel: Drawn(problem.Travel) with
            {
                Periods = problem.Periods.Where(problem.Travel.Periods.ContainsKey)
                    .ToDictionary(period => period, period => Drawn(problem.Travel.Periods[period])),
            });
    }

    /// <summary>How far a value lies from the likely one, as a share of its side: 1 less its membership.</summary>
    private static double Implausibility(Estimate estimate, double value) =>
        value == estimate.Likely ? 0
        : (value - estimate.Likely) / ((value < estimate.Likely ? estimate.Low : estimate.High) - estimate.Likely);

    private double[] Nearest(Estimate[] estimates, Func<Estimate, double> target) => Enumerable.Range(0, draws)
        .Select(_ => Array.ConvertAll(estimates, Draw))
        .MinBy(drawn => drawn.Zip(estimates, (value, estimate) => Math.Pow(value - target(estimate), 2)).Sum()) ?? [];

    private Travel Drawn(Travel travel) => travel.Distance is { } matrix
        ? travel with { Distance = new TravelMatrix(matrix.Size, (from, to) => MostPlausible(matrix[from, to])) }
        : travel;

    private Estimate? MostPlausible(Estimate? cell) => cell is { IsExact: false } estimate
        ? Enumerable.Range(0, draws).Select(_ => Draw(estimate)).MinBy(value => Implausibility(estimate, value))
        : cell;

    private double Draw(Estimate estimate) => estimate.Low + (random.NextDouble() * (estimate.High - estimate.Low));
}
