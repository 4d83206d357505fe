using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>The other stops in order of distance from each, worked out when first asked for.</summary>
internal sealed class NearestStops(MethodRun run, int count)
{
    private readonly int[]?[] known = new int[run.Crisp.StopCount][];

    /// <summary>The leg's distance, which is infinite where there is no road.</summary>
    public static double Distance(CrispTravel travel, int from, int to) =>
        travel.Between(from, to) is { IsMissing: false } leg ? leg.Distance : double.PositiveInfinity;

    /// <summary>The nearest stops that can share a period with this one, beginning with itself.</summary>
    public int[] To(int stop) => known[stop] ??=
    [
        stop,
        .. run.Stops.Where(other => other != stop)
            .Select(other => (Stop: other, Distance: LeastDistance(stop, other)))
            .Where(each => double.IsFinite(each.Distance))
            .OrderBy(each => each.Distance)
            .Take(count)
            .Select(each => each.Stop),
    ];

    public bool Allows(int stop, int period) => run.Problem.Stops[stop].AllowsPeriod(run.Problem.PeriodName(period));

    private double LeastDistance(int from, int to)
    {
        double least = double.PositiveInfinity;
        for (int period = 0; period < run.Crisp.Periods; period++)
        {
            if (Allows(from, period) && Allows(to, period))
            {
                least = Math.Min(least, Distance(run.Crisp.Travel[period], from, to));
            }
        }

        return least;
    }
}
