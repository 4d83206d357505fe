using Credence.Crisp;

namespace Credence.Methods.Shared;

/// <summary>The other stops in order of distance from each, worked out when first asked for.</summary>
internal sealed class NearStops(MethodRun run, int count)
{
    private readonly int[]?[] known = new int[run.Crisp.StopCount][];

    /// <summary>The drive's price, which is infinite where there is no road.</summary>
    public static double Price(CrispTravel travel, int from, int to) =>
        travel.Between(from, to) is { IsMissing: false } hop ? hop.Distance : double.PositiveInfinity;

    /// <summary>The nearest stops that can share a period with this one, beginning with itself.</summary>
    public int[] To(int stop) => known[stop] ??=
    [
        stop,
        .. run.Stops.Where(other => other != stop)
            .Select(other => (Stop: other, Price: LeastPrice(stop, other)))
            .Where(each => double.IsFinite(each.Price))
            .OrderBy(each => each.Price)
            .Take(count)
            .Select(each => each.Stop),
    ];

    public bool Allows(int stop, int period) => run.Problem.Stops[stop].AllowsPeriod(run.Problem.PeriodName(period));

    private double LeastPrice(int from, int to)
    {
        double least = double.PositiveInfinity;
        for (int period = 0; period < run.Crisp.Periods; period++)
        {
            if (Allows(from, period) && Allows(to, period))
            {
                least = Math.Min(least, Price(run.Crisp.Travel[period], from, to));
            }
        }

        return least;
    }
}
