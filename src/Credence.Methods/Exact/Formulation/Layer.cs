using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>
/// Routes that keep the same rules: those of one vehicle type in one period and, if they return to where they began,
/// from one depot. Single vehicles are not told apart, which spares the solver every way to renumber them.
/// </summary>
internal sealed class Layer(Problem problem, int vehicle, int period, int[] starts, int[] ends)
{
    public Problem Problem => problem;

    public int VehicleIndex => vehicle;

    public VehicleType Vehicle => problem.Vehicles[vehicle];

    public int Period => period;

    /// <summary>The stops that its skills and period allow.</summary>
    public int[] Stops { get; } =
    [
        .. Enumerable.Range(0, problem.Stops.Count).Where(stop =>
            problem.Vehicles[vehicle].HasSkillsFor(problem.Stops[stop])
            && problem.Stops[stop].AllowsPeriod(problem.PeriodName(period))),
    ];

    /// <summary>The most arcs that it can have.</summary>
    public long Size => (long)Stops.Length * (Stops.Length - 1 + starts.Length + ends.Length);

    public string Name { get; private init; } = "";

    /// <summary>The problem's layers, period by period. Lazy, so that a huge problem can be refused early.</summary>
    public static IEnumerable<Layer> Of(Problem problem) =>
        from period in Enumerable.Range(0, problem.PeriodCount)
        from vehicle in Enumerable.Range(0, problem.Vehicles.Count)
        where problem.Vehicles[vehicle].Count > 0
        from layer in Of(problem, vehicle, period)
        select layer;

    public IEnumerable<Arc> Arcs() => Stops
        .SelectMany(stop => starts.Select(start => Between(start, stop))
            .Concat(Stops.Where(next => next != stop).Concat(ends).Select(next => Between(stop, next))))
        .OfType<Arc>();

    public Depot? DepotAt(int node) => problem.Depots.ElementAtOrDefault(node - problem.Stops.Count);

    public string NameOf(int node) => $"{Name},{SafeName(node)}";

    public string NameOf(Arc arc) => $"{NameOf(arc.From)},{SafeName(arc.To)}";

    private static IEnumerable<Layer> Of(Problem problem, int vehicle, int period)
    {
        DepotOptions depots = problem.DepotsOf(vehicle);
        int[] starts = Array.ConvertAll(depots.StartsIn(period), problem.DepotNode);
        int[] ends = problem.Vehicles[vehicle].Open ? [Arc.OpenEnd] : Array.ConvertAll(depots.Ends, problem.DepotNode);
        string name = LinearModel.SafeName(problem.Vehicles[vehicle].Id)
            + (problem.PeriodName(period) is { } day ? $".{LinearModel.SafeName(day)}" : "");
        return ends.Length > 0
            ? [new Layer(problem, vehicle, period, starts, ends) { Name = name }]
            : starts.Select(home => new Layer(problem, vehicle, period, [home], [home])
            {
                Name = starts.Length == 1
                    ? name
                    : $"{name}.{LinearModel.SafeName(problem.Depots[home - problem.Stops.Count].Id)}",
            });
    }

    private string SafeName(int node) =>
        LinearModel.SafeName(problem.Stops.ElementAtOrDefault(node)?.Id ?? DepotAt(node)?.Id ?? "open");

    private Arc? Between(int from, int to)
    {
        double level = problem.Credibility;
        double service = problem.Stops.ElementAtOrDefault(from)?.Service.At(level) ?? 0;
        if (to == Arc.OpenEnd)
        {
            return new Arc(from, to, problem.Stops.Count) { Minutes = service };
        }

        Network network = problem.NetworkIn(period);
        if (network.Between(from, to) is not { } leg)
        {
            return null;
        }

        double access = leg.SamePlace ? 0 : problem.Stops.ElementAtOrDefault(to)?.Access.At(level) ?? 0;
        return new Arc(from, to, problem.Stops.Count)
        {
            Distance = leg.Distance.Ranked(problem.Ranking, problem.Beta),
            Length = leg.Distance.At(level),
            Minutes = service + (leg.Time.At(level) * leg.Pace * network.Travel.Spread.At(level)) + access,
        };
    }
}
